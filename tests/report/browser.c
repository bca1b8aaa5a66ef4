#include "tests/report/browser.h"

#include <glib-unix.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

#include "sim/measure/statistics.h"
#include "tests/support/command.h"
#include "tests/support/test.h"

enum { PATIENCE_MILLISECONDS = 120000, SHIFT_MODIFIER = 8 };

static struct {
    GPid pid;
    int commands, replies;
    GString *unread;
    char *session, *address, *value;
    int last_id, pages;
    bool is_loaded, is_broken;
} browser;

static const char *text_at(const json_t *message, const char *key) {
    const char *text = json_string_value(statistic_at(message, key));
    return text ? text : "";
}

static json_t *receive(void) {
    while (!memchr(browser.unread->str, 0, browser.unread->len)) {
        char chunk[1 << 16];
        struct pollfd pipe = {.fd = browser.replies, .events = POLLIN};
        ssize_t count = poll(&pipe, 1, PATIENCE_MILLISECONDS) > 0 ? read(browser.replies, chunk, sizeof chunk) : 0;
        if (count <= 0) {
            browser.is_broken = true;
            return NULL;
        }
        g_string_append_len(browser.unread, chunk, count);
    }
    json_t *message = json_loads(browser.unread->str, JSON_ALLOW_NUL, NULL);
    g_string_erase(browser.unread, 0, (gssize)strlen(browser.unread->str) + 1);
    const char *event = text_at(message, "method"), *url = text_at(message, "params.request.url");
    browser.is_loaded |= g_str_equal(event, "Page.loadEventFired");
    EXPECT_THAT(!g_str_equal(event, "Runtime.exceptionThrown"), "%s",
                text_at(message, "params.exceptionDetails.exception.description"));
    EXPECT_THAT(!*url || g_str_has_prefix(url, "data:") || g_strcmp0(url, browser.address) == 0, "it asks for %s", url);
    return message;
}

/* Takes the parameters, and returns the whole reply. */
static json_t *call(const char *method, json_t *parameters) {
    g_autoptr(json_t) command = json_pack("{s:i, s:s, s:o*, s:s*}", "id", ++browser.last_id, "method", method, "params",
                                          parameters, "sessionId", browser.session);
    char *text = json_dumps(command, JSON_COMPACT);
    void (*usual)(int) = signal(SIGPIPE, SIG_IGN);
    browser.is_broken |= write(browser.commands, text, strlen(text) + 1) < 0;
    signal(SIGPIPE, usual);
    free(text);
    while (!browser.is_broken) {
        g_autoptr(json_t) message = receive();
        if (json_integer_value(json_object_get(message, "id")) == browser.last_id) {
            EXPECT_THAT(!json_object_get(message, "error"), "%s: %s", method, text_at(message, "error.message"));
            return g_steal_pointer(&message);
        }
    }
    EXPECT_THAT(false, "Chromium does not answer %s", method);
    return NULL;
}

static void send_command(const char *method, json_t *parameters) { json_decref(call(method, parameters)); }

/* Chromium shuts down when its pipe closes. */
static void stop(void) {
    close(browser.commands);
    if (browser.is_broken) {
        kill(browser.pid, SIGKILL);
    }
    waitpid(browser.pid, NULL, 0);
}

static bool spawn(void) {
    g_autofree char *profile = g_strconcat("--user-data-dir=", scratch_file("chromium"), NULL);
    const char *argv[] = {"chromium",
                          "--headless",
                          "--disable-gpu",
                          "--disable-quic",
                          "--no-first-run",
                          "--disable-background-networking",
                          "--disable-component-update",
                          "--disable-sync",
                          "--remote-debugging-pipe",
                          profile,
                          geteuid() == 0 ? "--no-sandbox" : NULL,
                          NULL};
    int commands[2], replies[2];
    g_autoptr(GError) error = NULL;
    if (!g_unix_open_pipe(commands, FD_CLOEXEC, &error) || !g_unix_open_pipe(replies, FD_CLOEXEC, &error)) {
        return EXPECT_THAT(false, "%s", error->message);
    }
    GSpawnFlags flags =
        G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDOUT_TO_DEV_NULL | G_SPAWN_STDERR_TO_DEV_NULL;
    g_spawn_async_with_pipes_and_fds(NULL, argv, NULL, flags, NULL, NULL, -1, -1, -1, (int[]){commands[0], replies[1]},
                                     (int[]){3, 4}, 2, &browser.pid, NULL, NULL, NULL, &error);
    close(commands[0]);
    close(replies[1]);
    browser.commands = commands[1];
    browser.replies = replies[0];
    return EXPECT_THAT(!error, "%s; scripts/setup --tests installs it", error ? error->message : "");
}

static bool start(void) {
    if (!spawn()) {
        return false;
    }
    atexit(stop);
    browser.unread = g_string_new(NULL);
    g_autoptr(json_t) tab = call("Target.createTarget", json_pack("{s:s}", "url", "about:blank"));
    g_autoptr(json_t) session = call(
        "Target.attachToTarget", json_pack("{s:s, s:b}", "targetId", text_at(tab, "result.targetId"), "flatten", true));
    browser.session = g_strdup(text_at(session, "result.sessionId"));
    send_command("Page.enable", NULL);
    send_command("Runtime.enable", NULL);
    send_command("Network.enable", NULL);
    return true;
}

bool browser_open(const char *path, const char *fragment) {
    if (!browser.pid && !start()) {
        return false;
    }
    browser_resize(1280, 720);
    browser_prefer_scheme("light");
    /* The query makes each visit a fresh load. */
    g_autofree char *file = g_filename_to_uri(path, NULL, NULL);
    g_free(browser.address);
    browser.address = g_strdup_printf("%s?%d", file, browser.pages++);
    browser.is_loaded = false;
    send_command("Page.navigate", json_pack("{s:s+}", "url", browser.address, fragment));
    while (!browser.is_loaded && !browser.is_broken) {
        json_decref(receive());
    }
    g_autofree char *checks = NULL;
    return EXPECT(!browser.is_broken) &&
           EXPECT(g_file_get_contents(source_file("tests/report/checks.js"), &checks, NULL, NULL)) &&
           EXPECT_TEXT(browser_value("%s\n'ready'", checks), "ready");
}

void browser_resize(int width, int height) {
    send_command("Emulation.setDeviceMetricsOverride", json_pack("{s:i, s:i, s:i, s:b}", "width", width, "height",
                                                                 height, "deviceScaleFactor", 1, "mobile", false));
}

void browser_prefer_scheme(const char *scheme) {
    send_command("Emulation.setEmulatedMedia",
                 json_pack("{s:[{s:s, s:s}]}", "features", "name", "prefers-color-scheme", "value", scheme));
}

void browser_press(const char *key) {
    bool is_shifted = g_str_has_prefix(key, "Shift+");
    key += is_shifted ? strlen("Shift+") : 0;
    /* The browser's own actions go by these codes. */
    int code = g_str_equal(key, "Tab")      ? '\t'
               : g_str_equal(key, "Enter")  ? '\r'
               : g_str_equal(key, "Escape") ? '\033'
                                            : 0;
    for (int is_up = 0; is_up <= 1; is_up++) {
        send_command("Input.dispatchKeyEvent",
                     json_pack("{s:s, s:s, s:i, s:i, s:s}", "type", is_up ? "keyUp" : "keyDown", "key", key,
                               "modifiers", is_shifted ? SHIFT_MODIFIER : 0, "windowsVirtualKeyCode", code, "text",
                               code == '\r' && !is_up ? "\r" : ""));
    }
}

const char *browser_value(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *expression = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autoptr(json_t) reply =
        call("Runtime.evaluate", json_pack("{s:s, s:b}", "expression", expression, "returnByValue", true));
    EXPECT_THAT(!statistic_at(reply, "result.exceptionDetails"), "%s",
                text_at(reply, "result.exceptionDetails.exception.description"));
    const json_t *value = statistic_at(reply, "result.result.value");
    free(browser.value);
    browser.value = json_is_string(value) ? strdup(json_string_value(value)) : json_dumps(value, JSON_ENCODE_ANY);
    return browser.value ? browser.value : "undefined";
}
