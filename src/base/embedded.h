/* Files that the script embed builds into the program. Each table ends with a row of NULL. */
#ifndef RANKLAB_BASE_EMBEDDED_H
#define RANKLAB_BASE_EMBEDDED_H

typedef struct {
    const char *name; /* without its folder and ending: "1-rank" */
    const char *text;
} EmbeddedFile;

/* The lessons of examples/lessons. */
extern const EmbeddedFile COURSE[];

/* Of src/output/web: the style sheet, and then the modules of the script, each after those it
 * imports. */
extern const EmbeddedFile WEB_FILES[];

#endif
