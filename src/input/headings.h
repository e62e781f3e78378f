/* What the cells of a roster say, in the main European languages. */
#ifndef RANKLAB_INPUT_HEADINGS_H
#define RANKLAB_INPUT_HEADINGS_H

typedef enum {
    HEADING_WHOLE_NAME,
    HEADING_GIVEN_NAME,
    HEADING_FAMILY_NAME,
    HEADING_PARTICLE,      /* the "van der" before a family name */
    HEADING_SECOND_FAMILY, /* as in Spain */
    HEADING_SUMMARY,       /* it stands in place of a name: "Total" */
    HEADING_OTHER,
} HeadingKind;

HeadingKind heading_kind(const char *cell);

#endif
