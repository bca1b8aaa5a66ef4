#include "frontends/common/standard_input.h"

#include <glib.h>
#include <poll.h>
#include <stdbool.h>
#include <sys/stat.h>
#include <unistd.h>

/* A writer that is merely a little behind, such as cat, should look the same as a file. */
enum { PATIENCE_MILLISECONDS = 100 };

static struct {
    unsigned char bytes[1 << 16];
    int next, end;
    gint64 left_in_file; /* after these bytes */
    bool ended;
    bool has_waited; /* since the last bytes came */
} input;

static void fill(void) {
    ssize_t count = read(STDIN_FILENO, input.bytes, sizeof input.bytes);
    struct stat status;
    bool is_file = fstat(STDIN_FILENO, &status) == 0 && S_ISREG(status.st_mode);
    input.left_in_file = is_file ? MAX(status.st_size - lseek(STDIN_FILENO, 0, SEEK_CUR), 0) : 0;
    input.next = 0;
    input.end = (int)MAX(count, 0);
    input.ended = count <= 0;
    input.has_waited = false;
}

int standard_input_read(void) {
    if (input.next == input.end && !input.ended) {
        fill();
    }
    return input.ended ? -1 : input.bytes[input.next++];
}

int standard_input_available(void) {
    if (input.next == input.end && !input.ended) {
        struct pollfd source = {.fd = STDIN_FILENO, .events = POLLIN};
        if (poll(&source, 1, input.has_waited ? 0 : PATIENCE_MILLISECONDS) <= 0) {
            input.has_waited = true;
            return 0;
        }
        fill();
    }
    return input.ended ? -1 : (int)MIN(input.end - input.next + input.left_in_file, G_MAXINT);
}
