#include "shell/files.h"

#include "base/array.h"
#include "shell/files/decode.h"
#include "shell/files/path.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    START_BYTES = 1 << 16, /* looked at before the rest is read */
    MOST_BYTES = 1 << 30,  /* a pipe may never end */
};

typedef struct Reading {
    const char *name;
    int descriptor;
    Buffer *bytes;
} Reading;

static bool fail_reading(const char *name, Error *error)
{
    return fail_within(error, "cannot read %.400s", name);
}

static bool fail_too_large(const char *name, Error *error)
{
    fail(error, "it is larger than 1 GiB");
    return fail_reading(name, error);
}

/* Reads until there are `wanted` bytes or the file ends. It waits in poll, which Ctrl-C always
 * interrupts. */
static bool read_up_to(const Reading *reading, size_t wanted, Error *error)
{
    Buffer *bytes = reading->bytes;
    if (!RESERVE(bytes->bytes, bytes->capacity, wanted + 1))
        return fail_on_file(error, "read", reading->name, ENOMEM);
    for (ssize_t count = 1; count != 0 && bytes->length < wanted;) {
        struct pollfd input = {.fd = reading->descriptor, .events = POLLIN};
        count = poll(&input, 1, -1);
        if (count > 0)
            count = read(input.fd, bytes->bytes + bytes->length, wanted - bytes->length);
        if (count < 0 && errno != EAGAIN)
            return fail_on_file(error, "read", reading->name, errno);
        bytes->length += count > 0 ? (size_t)count : 0;
    }
    bytes->bytes[bytes->length] = '\0';
    return true;
}

/* `size` is only a hint: a pipe has none, and a file may be growing. */
static bool read_all(const Reading *reading, off_t size, Error *error)
{
    size_t wanted = START_BYTES;
    if (!read_up_to(reading, wanted, error))
        return false;
    if (!decode_check_start(reading->bytes, error))
        return fail_reading(reading->name, error);
    while (reading->bytes->length == wanted) {
        if (size > MOST_BYTES || wanted > MOST_BYTES)
            return fail_too_large(reading->name, error);
        wanted = (size_t)size >= wanted ? (size_t)size + 1 : 2 * wanted;
        wanted = wanted > MOST_BYTES ? MOST_BYTES + 1U : wanted;
        if (!read_up_to(reading, wanted, error))
            return false;
    }
    return true;
}

static bool read_bytes(const char *name, Buffer *bytes, Error *error)
{
    Path path;
    struct stat status;
    if (!path_expand(name, &path) || stat(path.text, &status) != 0)
        return fail_on_file(error, "read", name, errno);
    if (S_ISDIR(status.st_mode))
        return fail_on_file(error, "read", name, EISDIR);
    /* A device is not even opened, since that alone can set it going. */
    if ((S_ISCHR(status.st_mode) || S_ISBLK(status.st_mode)) &&
        !path_same_file(name, "/dev/null")) {
        fail(error, "it is a device, not a file");
        return fail_reading(name, error);
    }
    const Reading reading = {name, open(path.text, O_RDONLY | O_NONBLOCK | O_CLOEXEC), bytes};
    if (reading.descriptor < 0)
        return fail_on_file(error, "read", name, errno);
    const bool whole = read_all(&reading, status.st_size, error);
    close(reading.descriptor);
    return whole;
}

bool file_read_text(const char *path, Buffer *text, Notes *warnings, Error *error)
{
    size_t guessed_at = 0;
    buffer_clear(text);
    if (!read_bytes(path, text, error) ||
        !(decode_text(text, &guessed_at, error) || fail_reading(path, error))) {
        buffer_free(text);
        return false;
    }
    if (guessed_at)
        notes_add(warnings, "line %zu of %s is not UTF-8, so the file was read as Windows-1252",
                  guessed_at, path);
    return true;
}
