/* Drives headless Chromium through the DevTools protocol, over a pipe. Any failure fails the running test, as do an
 * exception in the page and a request for anything but the page itself. */
#ifndef TESTS_REPORT_BROWSER_H
#define TESTS_REPORT_BROWSER_H

#include <glib.h>
#include <stdbool.h>

/* One browser serves every test; it is the first `chromium` on PATH. The page gains the functions of checks.js. */
bool browser_open(const char *path, const char *fragment);
void browser_resize(int width, int height);
void browser_prefer_scheme(const char *scheme);

/* A key as KeyboardEvent.key names it, perhaps after "Shift+". */
void browser_press(const char *key);
/* The value of an expression as a string, which lasts until the next call. */
const char *browser_value(const char *format, ...) G_GNUC_PRINTF(1, 2);

#endif
