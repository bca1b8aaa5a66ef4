#include "firmware/threads/deadlock.h"

#include <pj/board.h>
#include <pj/runtime.h>

#include "firmware/threads/monitors.h"

JAVA_FIELD(thread_name_field, "java/lang/Thread.name");
JAVA_FIELD(thread_number_field, "java/lang/Thread.number");
JAVA_FIELD(string_value_field, "java/lang/String.value");

/* Straight to the device: a deadlocked thread may hold System.err. */
static void put_char(word c) { pj_ncstore_byte(BOARD_ERROR_CONSOLE, c); }

static void put_text(const char *text) {
    while (*text) {
        put_char(*text++);
    }
}

static void put_number(word number) {
    if (number >= 10) {
        put_number(number / 10);
    }
    put_char('0' + number % 10);
}

static void put_string(Ref string) {
    Ref chars = FIELD(string, string_value_field);
    for (word i = 0; i < array_length(chars); i++) {
        word c = ((const uint16_t *)array_elements(chars))[i];
        put_char(c >= ' ' && c <= '~' ? c : '?');
    }
}

static void put_name(const Thread *thread) {
    put_char('"');
    if (!thread->object) {
        put_text("main");
    } else if (FIELD(thread->object, thread_name_field)) {
        put_string(FIELD(thread->object, thread_name_field));
    } else {
        put_text("Thread-");
        put_number(FIELD(thread->object, thread_number_field));
    }
    put_char('"');
}

static void put_cause(const Thread *thread) {
    if (thread->state == THREAD_JOINING) {
        put_text(" waits for the end of ");
        put_name(thread->awaited);
    } else if (thread->state == THREAD_WAITING) {
        put_text(" waits to be notified on a ");
        put_text(object_class(thread->lock)->name);
    } else {
        put_text(" waits to lock a ");
        put_text(object_class(thread->lock)->name);
        put_text(" held by ");
        put_name(thread->monitor->owner);
    }
    put_char('\n');
}

static void put_frames(word frame) {
    StackCursor place;
    for (bool found = stack_first(&place, frame); found; found = stack_next(&place)) {
        if (place.method->flags & (METHOD_IS_HIDDEN | METHOD_IS_NATIVE) || !place.method->source_file) {
            continue;
        }
        put_text("\tat ");
        put_text(place.method->owner->name);
        put_char('.');
        put_text(place.method->name);
        put_char('(');
        put_text(place.method->source_file);
        put_char(':');
        put_number(method_line(place.method, place.pc));
        put_text(")\n");
    }
}

static void put_threads(void *own_frame) {
    for (const Thread *thread = all_threads; thread; thread = thread->next) {
        /* The idle finalizer, and main once it has returned, are no part of it. */
        if (thread->state != THREAD_SLEEPING && (thread->state != THREAD_JOINING || thread->awaited)) {
            put_name(thread);
            put_cause(thread);
            put_frames(thread == current_thread ? (word)own_frame : thread->frame);
        }
    }
}

void report_deadlock(void) {
    put_text("Deadlock: no thread can run again\n");
    stack_call_flushed(put_threads, (void *)pj_read_frame());
    for (;;) {
        pj_ncstore_word(BOARD_EXIT, 1);
    }
}
