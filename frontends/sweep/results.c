#include "frontends/sweep/results.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "frontends/sweep/reader.h"
#include "sim/util/error.h"
#include "sim/util/output_file.h"

#define LARGEST_FILE_BYTES (INT64_C(1) << 30)

bool is_stream(const char *path) {
    struct stat status;
    return is_standard_output(path) ||
           (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode));
}

static Results *results_new(const char *path, RowFormat format) {
    Results *results = g_new(Results, 1);
    *results = (Results){g_strdup(path), .descriptor = -1};
    rows_init(&results->rows, format);
    return results;
}

static void close_descriptor(Results *results) {
    if (results->descriptor >= 0) {
        close(results->descriptor);
        results->descriptor = -1;
    }
}

void results_free(Results *results) {
    close_descriptor(results);
    rows_clear(&results->rows);
    g_free(results->path);
    g_free(results);
}

static bool refuse_write(const Results *results, int cause, GError **error) {
    return refuse(error, "cannot write %s: %s", results->path, g_strerror(cause));
}

/* A lock of fcntl's is not inherited, so it ends with this process. A file system without locks is used without. */
static bool open_locked(Results *results, GError **error) {
    int descriptor = open(results->path, O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    if (descriptor < 0) {
        return refuse_write(results, errno, error);
    }
    struct flock whole = {.l_type = F_WRLCK};
    bool is_taken = fcntl(descriptor, F_SETLK, &whole) != 0 && (errno == EAGAIN || errno == EACCES);
    close_descriptor(results);
    results->descriptor = descriptor;
    struct stat status;
    bool was_replaced = fstat(descriptor, &status) == 0 && status.st_nlink == 0;
    return !(is_taken || was_replaced) || refuse(error, "%s: another sweep is writing to it", results->path);
}

static GString *read_text(const Results *results, GError **error) {
    struct stat status;
    bool too_large = fstat(results->descriptor, &status) == 0 && status.st_size > LARGEST_FILE_BYTES;
    g_autoptr(GString) text = g_string_new(NULL);
    char chunk[1 << 16];
    for (ssize_t count; !too_large && (count = read(results->descriptor, chunk, sizeof chunk)) != 0;) {
        if (count < 0) {
            refuse(error, "%s: %s", results->path, g_strerror(errno));
            return NULL;
        }
        too_large = g_string_append_len(text, chunk, count)->len > LARGEST_FILE_BYTES;
    }
    if (too_large) {
        refuse(error, "%s: larger than the 1 GB that a sweep's results may be", results->path);
        return NULL;
    }
    return g_steal_pointer(&text);
}

static bool read_rows(Results *results, GError **error) {
    g_autoptr(GString) text = read_text(results, error);
    if (!text) {
        return false;
    }
    g_autoptr(GError) cause = NULL;
    return rows_read(&results->rows, text->str, text->len, &cause) ||
           refuse(error, "%s: %s; the file is left as it is", results->path, cause->message);
}

Results *results_open(const char *path, RowFormat format, GError **error) {
    g_autoptr(Results) results = results_new(path, format);
    bool opened = is_stream(path) || (open_locked(results, error) && read_rows(results, error));
    return opened ? g_steal_pointer(&results) : NULL;
}

Results *results_read(const char *path, RowFormat format, GError **error) {
    g_autoptr(Results) results = results_new(path, format);
    results->descriptor = open(path, O_RDONLY | O_CLOEXEC);
    bool read = results->descriptor >= 0 ? read_rows(results, error)
                                         : errno == ENOENT || refuse(error, "%s: %s", path, g_strerror(errno));
    close_descriptor(results);
    return read ? g_steal_pointer(&results) : NULL;
}

bool results_save(Results *results, GError **error) {
    g_autoptr(OutputFile) file = output_file_open(results->path, error);
    if (!file) {
        return false;
    }
    rows_print(&results->rows, output_file_stream(file));
    results->can_be_added_to =
        output_file_commit(file, error) && (results->descriptor < 0 || open_locked(results, error));
    return results->can_be_added_to;
}

static bool append(Results *results, const char *line, GError **error) {
    g_autofree char *text = g_strconcat(line, results->rows.dialect.line_end, NULL);
    off_t whole_length = lseek(results->descriptor, 0, SEEK_END);
    for (const char *rest = text; *rest;) {
        ssize_t count = write(results->descriptor, rest, strlen(rest));
        if (count < 0 && errno != EINTR) {
            int cause = errno;
            results->can_be_added_to = ftruncate(results->descriptor, whole_length) == 0;
            return refuse_write(results, cause, error);
        }
        rest += MAX(count, 0);
    }
    return fdatasync(results->descriptor) == 0 || errno == EINVAL || refuse_write(results, errno, error);
}

bool results_record(Results *results, const json_t *row, GError **error) {
    guint width = results->rows.columns->len, height = results->rows.rows->len;
    const Row *added = rows_put(&results->rows, row);
    if (results->descriptor < 0) {
        return true;
    }
    bool only_adds = results->rows.columns->len == width && results->rows.rows->len > height;
    return results->can_be_added_to && only_adds ? append(results, added->line, error) : results_save(results, error);
}

json_t *results_load(const char *path, GError **error) {
    g_autoptr(Results) results = results_new(path, ROWS_CSV);
    results->descriptor =
        strcmp(path, "-") == 0 ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0) : open(path, O_RDONLY | O_CLOEXEC);
    if (results->descriptor < 0) {
        refuse(error, "%s: %s", path, g_strerror(errno));
        return NULL;
    }
    g_autoptr(GString) text = read_text(results, error);
    if (!text) {
        return NULL;
    }
    results->rows.format = rows_format_of(text->str, text->len);
    json_t *rows = rows_read(&results->rows, text->str, text->len, error) ? rows_as_json(&results->rows, error) : NULL;
    if (!rows) {
        g_prefix_error(error, "%s: ", path);
    }
    return rows;
}
