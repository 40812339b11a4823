#include "shell/files/decode.h"

#include "base/array.h"
#include "base/text.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

enum {
    SAMPLE_BYTES = 4096,
    CONTROL_Z = 0x1A, /* ends a file under DOS */
};

/* The bytes that a kind of file starts with. */
typedef struct Signature {
    const char *bytes;
    size_t length;
    const char *meaning;
} Signature;

static const Signature utf8_mark = {"\xEF\xBB\xBF", 3, "UTF-8"};

/* The marks of UTF-32 come first, since one of them starts with that of UTF-16. */
static const Signature wide_marks[] = {
    {"\xFF\xFE\0\0", 4, "UTF-32LE"},
    {"\0\0\xFE\xFF", 4, "UTF-32BE"},
    {"\xFF\xFE", 2, "UTF-16LE"},
    {"\xFE\xFF", 2, "UTF-16BE"},
};

static const Signature documents[] = {
    {"PK\3\4", 4, "a workbook, a document or a zip archive; save it as CSV or plain text first"},
    {"\xD0\xCF\x11\xE0", 4, "an Excel or Word file; save it as CSV or plain text first"},
    {"{\\rtf", 5, "rich text; save it as plain text first"},
    {"%PDF-", 5, "a PDF document, not text"},
    {"\x1F\x8B", 2, "compressed with gzip; unpack it first"},
};

static bool starts_with(const Buffer *bytes, const Signature *signature)
{
    return bytes->length >= signature->length &&
           memcmp(bytes->bytes, signature->bytes, signature->length) == 0;
}

static const char *recognise(const Buffer *bytes, const Signature *signatures, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (starts_with(bytes, &signatures[i]))
            return signatures[i].meaning;
    return NULL;
}

/* NULL for an encoding of single bytes. Without a mark, UTF-16 shows in the zero that stands on one
 * side of every ASCII character. */
static const char *wide_encoding(const Buffer *bytes)
{
    const char *marked = recognise(bytes, wide_marks, COUNT_OF(wide_marks));
    if (marked)
        return marked;
    const size_t units = (bytes->length < SAMPLE_BYTES ? bytes->length : SAMPLE_BYTES) / 2;
    size_t little = 0;
    size_t big = 0;
    for (size_t i = 0; i < units; i++) {
        const char *unit = bytes->bytes + 2 * i;
        little += unit[0] && !unit[1];
        big += !unit[0] && unit[1];
    }
    if (little > units / 4 && big <= little / 8)
        return "UTF-16LE";
    return big > units / 4 && little <= big / 8 ? "UTF-16BE" : NULL;
}

/* The length of the line end at the start of `text`, or 0. CR CR LF is what comes of translating
 * line ends twice; the longer two are Unicode's separators of lines and of paragraphs. */
static size_t line_end_length(const char *text)
{
    if (text[0] == '\r')
        return text[1] == '\n' ? 2 : text[1] == '\r' && text[2] == '\n' ? 3 : 1;
    if (text[0] == '\xE2')
        return text[1] == '\x80' && (text[2] == '\xA8' || text[2] == '\xA9') ? 3 : 0;
    return text[0] == '\n';
}

static size_t line_number(const Buffer *text, size_t offset)
{
    size_t line = 1;
    for (size_t at = 0; at < offset;) {
        const size_t end = line_end_length(text->bytes + at);
        line += end > 0;
        at += end ? end : 1;
    }
    return line;
}

static size_t length_without_padding(const Buffer *text)
{
    size_t length = text->length;
    while (length > 0 && (!text->bytes[length - 1] || text->bytes[length - 1] == CONTROL_Z))
        length--;
    return length;
}

static bool refuse_nul(const Buffer *text, Error *error)
{
    const size_t first = strlen(buffer_text(text));
    if (first == text->length || (first > 0 && first >= length_without_padding(text)))
        return true;
    return fail(error, "it is not a text file: line %zu holds a NUL byte",
                line_number(text, first));
}

bool decode_check_start(const Buffer *bytes, Error *error)
{
    const char *document = recognise(bytes, documents, COUNT_OF(documents));
    if (document)
        return fail(error, "it is %s", document);
    return wide_encoding(bytes) || refuse_nul(bytes, error);
}

/* False if it stops at bytes that the encoding does not have. */
static bool run_converter(iconv_t converter, const Buffer *from, Buffer *to)
{
    char *input = from->bytes;
    size_t left = from->length;
    bool valid = true;
    while (left > 0 && valid && !to->failed) {
        char chunk[1 << 14];
        char *output = chunk;
        size_t room = sizeof chunk;
        valid = iconv(converter, &input, &left, &output, &room) != (size_t)-1 || errno == E2BIG;
        buffer_add_bytes(to, chunk, sizeof chunk - room);
    }
    /* A tool that knows only bytes may have added one to a whole file of wider characters. */
    return valid || (left == 1 && (*input == CONTROL_Z || *input == '\n'));
}

static bool convert(Buffer *text, const char *encoding, Error *error)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return fail(error, "this system cannot convert from %s; save it as UTF-8", encoding);
    Buffer converted = {0};
    const bool valid = run_converter(converter, text, &converted);
    iconv_close(converter);
    buffer_free(text);
    *text = converted;
    if (text->failed)
        return fail_memory(error);
    return valid || fail(error, "line %zu is valid neither as UTF-8 nor as %s; save it as UTF-8",
                         line_number(text, text->length), encoding);
}

/* Whether some accented letter or sign is spelt as in UTF-8. Other well-formed sequences prove
 * nothing: a capital E with an acute before a closing quote makes one in Windows-1252. */
static bool shows_utf8(const Buffer *text)
{
    for (size_t at = 0; at < text->length; at++) {
        const char lead = text->bytes[at];
        size_t next = at;
        if ((lead == '\xC2' || lead == '\xC3' || lead == '\xE2') &&
            text_next(text->bytes, &next) != TEXT_INVALID)
            return true;
    }
    return false;
}

static bool convert_to_utf8(Buffer *text, size_t *guessed_at, Error *error)
{
    const char *wide = wide_encoding(text);
    if (wide)
        return convert(text, wide, error);
    const size_t valid = text_valid_length(text->bytes, text->length);
    if (valid == text->length)
        return true;
    const size_t line = line_number(text, valid);
    if (starts_with(text, &utf8_mark) || shows_utf8(text))
        return fail(error, "it mixes UTF-8 with another encoding at line %zu; save it as UTF-8",
                    line);
    *guessed_at = line;
    return refuse_nul(text, error) && convert(text, "Windows-1252", error);
}

/* Drops the byte-order mark and the padding, and makes every line end a newline. */
static void tidy(Buffer *text)
{
    const size_t length = length_without_padding(text);
    size_t kept = 0;
    for (size_t at = starts_with(text, &utf8_mark) ? utf8_mark.length : 0; at < length;) {
        const size_t run = strcspn(text->bytes + at, "\r\xE2\x1A");
        if (kept != at)
            memmove(text->bytes + kept, text->bytes + at, run);
        kept += run;
        at += run;
        if (at == length)
            break;
        const size_t end = line_end_length(text->bytes + at);
        text->bytes[kept++] = (char)(end ? '\n' : text->bytes[at]);
        at += end ? end : 1;
    }
    text->length = kept;
    if (text->bytes)
        text->bytes[kept] = '\0';
}

bool decode_text(Buffer *text, size_t *guessed_at, Error *error)
{
    *guessed_at = 0;
    if (!convert_to_utf8(text, guessed_at, error) || !refuse_nul(text, error))
        return false;
    tidy(text);
    return true;
}
