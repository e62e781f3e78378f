#include "base/outputs.h"

#include "base/memory.h"
#include "base/outfile.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { MOST_OUTPUTS = 2 }; /* the sheets and their key */

/* A file that exists is known by its inode, and a new one by its folder's inode and its name. */
typedef struct {
    dev_t device;
    ino_t inode;
    char name[NAME_MAX + 1];
} Identity;

static Identity outputs[MOST_OUTPUTS];
static size_t output_count;

static bool identify_new(Identity *identity, const char *path)
{
    char *target = path_follow_links(path), *slash = strrchr(target, '/');
    struct stat folder = {0};
    snprintf(identity->name, sizeof identity->name, "%s", slash ? slash + 1 : target);
    if (slash)
        slash[1] = '\0';
    const bool found = stat(slash ? target : ".", &folder) == 0;
    free(target);
    identity->device = folder.st_dev;
    identity->inode = folder.st_ino;
    return found;
}

/* False for what writing destroy, such as a terminal or /dev/null. */
static bool identify(Identity *identity, const char *path)
{
    struct stat file;
    if (stat(path, &file) != 0)
        return identify_new(identity, path);
    *identity = (Identity){.device = file.st_dev, .inode = file.st_ino};
    return S_ISREG(file.st_mode);
}

static bool is_output(const Identity *identity)
{
    for (const Identity *output = outputs; output < outputs + output_count; output++)
        if (output->device == identity->device && output->inode == identity->inode &&
            strcmp(output->name, identity->name) == 0)
            return true;
    return false;
}

bool outputs_add(const char *path, Error *error)
{
    Identity identity;
    if (!identify(&identity, path))
        return true;
    if (is_output(&identity))
        return FAIL(error, "%s would be written twice; give each output its own file",
                    brief(path).text);
    if (output_count < MOST_OUTPUTS)
        outputs[output_count++] = identity;
    return true;
}

bool outputs_name(const char *path)
{
    Identity identity;
    return identify(&identity, path) && is_output(&identity);
}

bool outputs_include(int descriptor)
{
    struct stat file;
    return fstat(descriptor, &file) == 0 &&
           is_output(&(Identity){.device = file.st_dev, .inode = file.st_ino});
}
