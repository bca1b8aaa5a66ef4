/* The class library's natives for devices, classes, constants and stack traces. */
#include <pj/board.h>
#include <pj/threads.h>

#include "firmware/memory/memory.h"
#include "firmware/runtime/internal.h"

JAVA_FIELD(class_runtime_class, "java/lang/Class.runtimeClass");
JAVA_FIELD(string_value, "java/lang/String.value");

extern const Ref java_strings[];

/* As in Machine.java. */
enum { STANDARD_ERROR = 2 };
enum { FRAME_CLASS_TEXT, FRAME_METHOD_TEXT, FRAME_FILE_TEXT };
enum { MOST_TRACED_FRAMES = 1024, UNKNOWN_LINE = -1, NATIVE_LINE = -2 };

void machine_exit(int32_t status) {
    for (;;) {
        pj_ncstore_word(BOARD_EXIT, status);
    }
}

void Java_pjsim_internal_Machine_exit(int32_t status) { machine_exit(status); }

void Java_pjsim_internal_Machine_write(int32_t stream, int32_t value) {
    pj_ncstore_byte(stream == STANDARD_ERROR ? BOARD_ERROR_CONSOLE : BOARD_CONSOLE, value);
}

int64_t Java_pjsim_internal_Machine_cycles(void) {
    word low = pj_ncload_word(BOARD_CYCLES_LOW);
    return (uint64_t)pj_ncload_word(BOARD_CYCLES_HIGH) << 32 | low;
}

int32_t Java_pjsim_internal_Machine_seed(void) { return settings.seed; }

int32_t Java_pjsim_internal_Machine_loadByte(const uint8_t *address) { return *address; }

const Class *mirror_class(Ref mirror) {
    if (!mirror) {
        throw_null_pointer();
    }
    return (const Class *)FIELD(mirror, class_runtime_class);
}

Ref Java_java_lang_Object_getClass(Ref object) { return object_class(object)->mirror; }

int32_t Java_pjsim_internal_Machine_isSubtype(Ref type, Ref supertype) {
    return class_is_subtype(mirror_class(type), mirror_class(supertype));
}

static bool same_characters(Ref a, Ref b) {
    word length = array_length(a);
    if (length != array_length(b)) {
        return false;
    }
    const uint16_t *left = array_elements(a), *right = array_elements(b);
    for (word i = 0; i < length; i++) {
        if (left[i] != right[i]) {
            return false;
        }
    }
    return true;
}

Ref Java_pjsim_internal_Machine_findConstant(Ref text) {
    const Ref *constant = java_strings;
    for (; *constant && !same_characters(FIELD(*constant, string_value), FIELD(text, string_value)); constant++) {
        threads_poll();
    }
    return *constant;
}

typedef struct {
    word *pcs;
    word capacity;
    word count;
} Trace;

static void record_trace(void *argument) {
    Trace *trace = argument;
    StackCursor cursor;
    for (bool found = stack_first(&cursor, pj_read_frame()); found && trace->count < MOST_TRACED_FRAMES;
         found = stack_next(&cursor)) {
        if (!(cursor.method->flags & METHOD_IS_HIDDEN)) {
            if (trace->count < trace->capacity) {
                trace->pcs[trace->count] = cursor.pc;
            }
            trace->count++;
        }
        threads_poll();
    }
}

int32_t Java_pjsim_internal_Machine_backtrace(Ref pcs) {
    Trace trace = {pcs ? array_elements(pcs) : 0, pcs ? array_length(pcs) : 0, 0};
    stack_call_flushed(record_trace, &trace);
    return trace.count;
}

const char *Java_pjsim_internal_Machine_frameText(word pc, int32_t part) {
    const Method *method = method_at(pc);
    return part == FRAME_CLASS_TEXT    ? method->owner->name
           : part == FRAME_METHOD_TEXT ? method->name
                                       : method->source_file;
}

int32_t Java_pjsim_internal_Machine_frameLine(word pc) {
    const Method *method = method_at(pc);
    word line = method_line(method, pc);
    return method->flags & METHOD_IS_NATIVE ? NATIVE_LINE : line == 0 ? UNKNOWN_LINE : (int32_t)line;
}
