#include "shell/files/path.h"

#include "base/text.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool path_expand(const char *name, Path *path)
{
    const char *home = getenv("HOME");
    const bool at_home = home && name[0] == '~' && (name[1] == '/' || !name[1]);
    const int length = snprintf(path->text, sizeof path->text, "%s%s", at_home ? home : "",
                                at_home ? name + 1 : name);
    if (length >= 0 && (size_t)length < sizeof path->text)
        return true;
    errno = ENAMETOOLONG;
    return false;
}

static bool path_status(const char *name, struct stat *status)
{
    Path path;
    return path_expand(name, &path) && stat(path.text, status) == 0;
}

static bool is_file(const char *name, const struct stat *file)
{
    struct stat status;
    return path_status(name, &status) && status.st_dev == file->st_dev &&
           status.st_ino == file->st_ino;
}

bool path_same_file(const char *one, const char *other)
{
    struct stat status;
    return one && other && path_status(one, &status) && is_file(other, &status);
}

bool path_is_output(const char *name)
{
    struct stat output;
    return fstat(STDOUT_FILENO, &output) == 0 && is_file(name, &output);
}

bool path_is_stored(const char *name)
{
    struct stat status;
    return path_status(name, &status) && S_ISREG(status.st_mode) && !path_is_output(name);
}

const char *path_base(const char *name)
{
    const char *slash = strrchr(name, '/');
    return slash ? slash + 1 : name;
}

void path_complete(Buffer *name, const char *extension)
{
    const char *base = path_base(buffer_text(name));
    const char *dot = strrchr(base, '.');
    /* The dot in `tax0.5` starts no extension. */
    const bool has_one = dot && character_is_letter((unsigned char)dot[1]);
    const bool only_a_folder = !base[strspn(base, ".~")];
    struct stat status;
    const bool exists = path_status(buffer_text(name), &status) && !S_ISDIR(status.st_mode);
    if (!has_one && !only_a_folder && !exists)
        buffer_add(name, extension);
}

void path_find(Buffer *name, const char *extension)
{
    const size_t length = name->length;
    struct stat status;
    path_complete(name, extension);
    if (name->length > length && !path_status(name->bytes, &status)) {
        name->length = length;
        name->bytes[length] = '\0';
    }
}

uint64_t path_stamp(const char *name)
{
    struct stat status;
    if (!path_status(name, &status))
        return 0;
    char facts[96];
    snprintf(facts, sizeof facts, "%ju %jd %jd %ld", (uintmax_t)status.st_ino,
             (intmax_t)status.st_size, (intmax_t)status.st_mtim.tv_sec, status.st_mtim.tv_nsec);
    return text_hash(facts);
}

bool fail_on_file(Error *error, const char *verb, const char *name, int number)
{
    if (number == ENOMEM)
        fail_memory(error);
    else if (number == EISDIR)
        fail(error, "it is a directory");
    else if (number == EINTR)
        fail(error, "interrupted");
    else
        fail(error, "%s", strerror(number));
    error->message[0] = (char)character_fold((unsigned char)error->message[0]);
    return fail_within(error, "cannot %s %.400s", verb, name);
}
