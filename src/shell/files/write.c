#include "shell/files.h"

#include "shell/files/path.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MOST_LINKS = 40
};

typedef struct Writing {
    const char *name; /* as the user gave it */
    FileWriter *writer;
    void *context;
} Writing;

static bool fail_writing(const Writing *writing, Error *error)
{
    return fail_on_file(error, "write", writing->name, errno ? errno : EIO);
}

/* Makes `path` name `name` in the folder that it is in, or `name` itself if that is absolute. */
static bool move_beside(Path *path, const char *name)
{
    const size_t folder = name[0] == '/' ? 0 : (size_t)(path_base(path->text) - path->text);
    const size_t size = strlen(name) + 1;
    if (folder + size > sizeof path->text) {
        errno = ENAMETOOLONG;
        return false;
    }
    memcpy(path->text + folder, name, size);
    return true;
}

/* A link stays a link: it is the file behind it that is replaced, or made if there is none. */
static bool follow_links(Path *path)
{
    for (int i = 0; i < MOST_LINKS; i++) {
        Path target;
        const ssize_t length = readlink(path->text, target.text, sizeof target.text - 1);
        if (length < 0)
            return errno == EINVAL || errno == ENOENT;
        target.text[length] = '\0';
        if (!move_beside(path, target.text))
            return false;
    }
    errno = ELOOP;
    return false;
}

/* Closes `descriptor` whatever happens. */
static bool fill(const Writing *writing, int descriptor, Error *error)
{
    FILE *stream = fdopen(descriptor, "w");
    if (!stream) {
        fail_writing(writing, error);
        close(descriptor);
        return false;
    }
    errno = 0;
    bool written = writing->writer(writing->context, stream, error);
    /* EINVAL is how a pipe or a terminal says that it has no disk to wait for. */
    if (fflush(stream) != 0 || ferror(stream) ||
        (written && fsync(descriptor) != 0 && errno != EINVAL))
        written = fail_writing(writing, error);
    if (fclose(stream) != 0 && written)
        written = fail_writing(writing, error);
    return written;
}

/* Gives the new file the owner and permissions of `old`, or the usual ones if that is NULL. Some
 * file systems keep neither, which is no reason to lose the user's work. */
static void pass_on_rights(int descriptor, const struct stat *old)
{
    const mode_t mask = umask(0);
    umask(mask);
    mode_t mode = old ? old->st_mode & 0777 : 0666 & ~mask;
    if (old && fchown(descriptor, old->st_uid, old->st_gid) != 0 &&
        fchown(descriptor, (uid_t)-1, old->st_gid) != 0)
        mode &= ~(mode_t)S_IRWXG | (mode & S_IRWXO) << 3; /* another group gains no rights */
    fchmod(descriptor, mode);
}

/* Makes the renaming outlast a power cut, where the file system allows. */
static void sync_folder(Path path)
{
    const int folder = move_beside(&path, ".") ? open(path.text, O_RDONLY | O_CLOEXEC) : -1;
    if (folder >= 0) {
        fsync(folder);
        close(folder);
    }
}

static bool replace(const Writing *writing, Path *path, const struct stat *old, Error *error)
{
    /* Renaming asks only for rights to the folder, but a read-only file is so on purpose. */
    if ((old && access(path->text, W_OK) != 0) || !follow_links(path))
        return fail_writing(writing, error);
    Path temporary = *path;
    const int descriptor =
        move_beside(&temporary, ".cournot-XXXXXX") ? mkstemp(temporary.text) : -1;
    if (descriptor < 0)
        return fail_writing(writing, error);
    pass_on_rights(descriptor, old);
    if (fill(writing, descriptor, error) &&
        (rename(temporary.text, path->text) == 0 || fail_writing(writing, error))) {
        sync_folder(*path);
        return true;
    }
    unlink(temporary.text);
    if (old) {
        const Error cause = *error;
        fail(error, "%s; the old file is intact", cause.message);
    }
    return false;
}

static bool write_to_output(const Writing *writing, Error *error)
{
    fflush(stdout);
    const int descriptor = dup(STDOUT_FILENO);
    return descriptor < 0 ? fail_writing(writing, error) : fill(writing, descriptor, error);
}

static bool write_through(const Writing *writing, const Path *path, Error *error)
{
    /* Opened without blocking, so that a pipe that nobody reads is an error and not a hang. */
    const int descriptor = open(path->text, O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (descriptor < 0)
        return fail_writing(writing, error);
    fcntl(descriptor, F_SETFL, 0);
    return fill(writing, descriptor, error);
}

bool file_write(const char *path, FileWriter *writer, void *context, Error *error)
{
    const Writing writing = {path, writer, context};
    Path expanded;
    struct stat old;
    if (!path_expand(path, &expanded))
        return fail_writing(&writing, error);
    if (stat(expanded.text, &old) != 0)
        return errno == ENOENT ? replace(&writing, &expanded, NULL, error)
                               : fail_writing(&writing, error);
    if (path_is_output(path))
        return write_to_output(&writing, error);
    if (S_ISREG(old.st_mode))
        return replace(&writing, &expanded, &old, error);
    if (S_ISFIFO(old.st_mode) || S_ISCHR(old.st_mode))
        return write_through(&writing, &expanded, error);
    if (S_ISDIR(old.st_mode))
        return fail_on_file(error, "write", path, EISDIR);
    return fail(error, "cannot write %.400s: it is not a regular file", path);
}
