/* Turns a source file into UTF-8, whichever way an editor saved it. */
#include "toolchain/encoding.h"

#include "toolchain/object.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>

enum { MAX_SOURCE_BYTES = 16 << 20 };

GBytes *read_source_bytes(const char *path, GError **error) {
    GStatBuf status;
    const char *problem = g_stat(path, &status) != 0          ? g_strerror(errno)
                          : !S_ISREG(status.st_mode)          ? "it is not a regular file"
                          : status.st_size > MAX_SOURCE_BYTES ? "a source file may have at most 16 MB"
                                                              : NULL;
    if (problem) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "%s: %s", path, problem);
        return NULL;
    }
    char *contents;
    gsize size;
    return g_file_get_contents(path, &contents, &size, error) ? g_bytes_new_take(contents, size) : NULL;
}

/* In a pattern, ? is any byte but NUL: source code starts with an ASCII character. */
static const struct {
    const char *charset, *pattern;
    size_t size;
    bool is_mark;
} signs[] = {
    {"UTF-8", "\xef\xbb\xbf", 3, true}, {"UTF-32LE", "\xff\xfe\0\0", 4, true}, {"UTF-32BE", "\0\0\xfe\xff", 4, true},
    {"UTF-16LE", "\xff\xfe", 2, true},  {"UTF-16BE", "\xfe\xff", 2, true},     {"UTF-32LE", "?\0\0\0", 4, false},
    {"UTF-32BE", "\0\0\0?", 4, false},  {"UTF-16LE", "?\0", 2, false},         {"UTF-16BE", "\0?", 2, false},
};

static bool starts_with(const char *text, size_t size, const char *pattern, size_t pattern_size) {
    for (size_t i = 0; i < pattern_size; i++) {
        if (i == size || (pattern[i] == '?' ? text[i] == '\0' : text[i] != pattern[i])) {
            return false;
        }
    }
    return true;
}

/* A file that is partly UTF-8 is damaged UTF-8: reading it as a code page would garble the sound part. */
static bool has_utf8_sequence(const char *text, size_t size) {
    for (size_t i = 0; i < size; i++) {
        if ((text[i] & 0x80) && g_unichar_validate(g_utf8_get_char_validated(text + i, (gssize)(size - i)))) {
            return true;
        }
    }
    return false;
}

static unsigned line_at(const char *text, size_t offset) {
    unsigned line = 1;
    for (size_t i = 0; i < offset; i++) {
        line += text[i] == '\n';
    }
    return line;
}

char *decode_source_text(const char *path, GBytes *bytes, GError **error) {
    size_t size = 0;
    const char *text = g_bytes_get_data(bytes, &size);
    if (size == 0) {
        return g_strdup("");
    }
    const char *charset = NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(signs) && !charset; i++) {
        if (starts_with(text, size, signs[i].pattern, signs[i].size)) {
            charset = signs[i].charset;
            text += signs[i].is_mark ? signs[i].size : 0;
            size -= signs[i].is_mark ? signs[i].size : 0;
        }
    }
    if (!charset) {
        charset = g_utf8_validate_len(text, size, NULL) || has_utf8_sequence(text, size) ? "UTF-8" : "WINDOWS-1252";
    }
    size_t read = 0, written = 0;
    g_autofree char *utf8 = g_convert(text, (gssize)size, "UTF-8", charset, &read, &written, NULL);
    if (!utf8 || read != size) {
        g_set_error(error, TOOLCHAIN_ERROR, 0,
                    "%s:%u: byte 0x%02x is not %s like the rest of the file: save it as UTF-8", path,
                    line_at(text, read), read < size ? (unsigned char)text[read] : 0, charset);
        return NULL;
    }
    if (strlen(utf8) != written) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "%s:%u: holds a NUL character, so it is not a source file", path,
                    line_at(utf8, strlen(utf8)));
        return NULL;
    }
    return g_steal_pointer(&utf8);
}
