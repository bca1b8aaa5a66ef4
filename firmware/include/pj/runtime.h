/* What the Java runtime offers the rest of the firmware: names for Java things, calls into Java,
 * exceptions, and walks over a thread's frames.
 *
 * A native method is the C function Java_<class>_<method>, with '/' and '$' written as '_':
 *     int32_t Java_java_lang_Object_hashCode(Ref self);
 * A static one has no `self`. References are Ref; boolean, byte, char and short are int32_t. For
 * overloads, the linker first tries the name followed by "__" and one letter for each parameter
 * (its descriptor's first; 'A' for an array). A native's arguments stay alive while it runs. If it
 * allocates, blocks or calls Java, the collector may retag or move objects: the compiler keeps
 * the arguments of a user's native up to date, and HOLD does so for any other reference. */
#ifndef PJ_RUNTIME_H
#define PJ_RUNTIME_H

#include <pj/threads.h>

#include "firmware/object.h"

/* ---- Naming Java things. The linker resolves these, and links what live C code names. ---- */

/* JAVA_CLASS(string_class, "java/lang/String"); then &string_class. Arrays are "[I" and so on. */
#define JAVA_CLASS(c_name, class_name) extern const Class c_name __asm__("java.class:" class_name)

/* JAVA_FIELD(thread_priority, "java/lang/Thread.priority"); then FIELD(ref, thread_priority) is
 * the field's word. It passes no barrier, so store a reference with STORE_FIELD. */
#define JAVA_FIELD(c_name, field_name) extern const char c_name[] __asm__("java.field:" field_name)
#define FIELD(ref, c_name) (((uint32_t *)((char *)object_fields(ref) + (uint32_t)(c_name)))[-1])

/* Ref to_string(Ref) JAVA_METHOD("java/lang/Object.toString()Ljava/lang/String;");
 * declares a C function that calls the method, virtually if it is virtual, with the PSR as it is.
 * An exception passes through C frames without stopping: clean up in Java. */
#define JAVA_METHOD(method_name) __asm__("java.method:" method_name)

/* Calls a method that takes no argument, or one reference, and returns nothing. */
void java_invoke(const Method *method, Ref argument);

/* A new String from UTF-8, in the current memory area; null for null. */
Ref java_string(const char *text) JAVA_METHOD("pjsim/internal/Vm.string(I)Ljava/lang/String;");

/* The Class that a java.lang.Class object stands for. The way back is Class.mirror. */
const Class *mirror_class(Ref mirror);

/* The calling native's argument word `index` as it is now, with a fresh tag. */
Ref native_argument(uint32_t index);

/* Ref text = java_string("x"); HOLD(text); makes the variable a root until its block ends. */
#define HOLD(variable)                                                                                                 \
    __attribute__((cleanup(native_let_go))) Held held_##variable = {current_thread->held, &(variable)};                \
    current_thread->held = &held_##variable

PJ_INLINE void native_let_go(const Held *held) { current_thread->held = held->next; }

/* ---- References, through the barrier. These never collect, but may throw what Java's own access would. ---- */

#define STORE_FIELD(ref, c_name, value) store_reference(ref, (uint32_t)(c_name) / sizeof(Ref) - 1, value)
/* For a barrier that watches loads, as one for a collector that copies in increments does. */
#define LOAD_FIELD(ref, c_name) load_reference(ref, (uint32_t)(c_name) / sizeof(Ref) - 1)

/* `index` counts the words of the holder's body. */
void store_reference(Ref holder, uint32_t index, Ref value);
void store_element(Ref array, int32_t index, Ref value);
Ref load_reference(Ref holder, uint32_t index);
Ref load_element(Ref array, int32_t index);

/* ---- Throwing, from a native or from the handler of a trap that Java code took. ---- */

/* THROW("java/lang/IllegalStateException", "why"); the message may be null. Enables interrupts. */
#define THROW(class_name, message) THROW_NUMBERED(class_name, message, __COUNTER__)
#define THROW_NUMBERED(class_name, message, n) THROW_THROUGH(class_name, message, n)
#define THROW_THROUGH(class_name, message, n)                                                                          \
    do {                                                                                                               \
        _Noreturn void thrower_##n(const char *) __asm__("java.throw:" class_name);                                    \
        thrower_##n(message);                                                                                          \
    } while (0)

/* Throws a new OutOfMemoryError or, if making it fails too, one that lies in the image. */
_Noreturn void throw_out_of_memory(void);

/* Throws a new IllegalAssignmentError or, if the barrier refuses to let one be made, stops the machine. */
_Noreturn void throw_illegal_assignment(void);

/* Prints "pjsim: <message>" on the error stream and stops the machine: for firmware faults. */
_Noreturn void runtime_abort(const char *message);

/* ---- Stacks. A thread starts with FRAME = 0, and its OPLIM is switched with it. ---- */

/* How many bytes a stack needs below its OPLIM. */
uint32_t stack_reserve(void);

/* Whether `pc` is in Java code and has a stack map, so that a thread may be suspended there. */
bool java_is_safepoint(uint32_t pc);

/* Calls function(argument) with all older frames out of the stack cache, where loads and stores
 * reach them. The running thread's frames can only be walked inside such a call. */
void stack_call_flushed(void (*function)(void *), void *argument);

/* A place in a walk over a thread's Java frames, newest first. */
typedef struct StackCursor {
    const Method *method;
    uint32_t pc; /* inside the instruction that is running */
    uint32_t vars;
    uint32_t frame;
    uint32_t end; /* the frame's slots lie above this address */
} StackCursor;

/* Finds the newest Java frame of a thread that is in C with the FRAME register `frame`. Both
 * return false when there is no frame left. */
bool stack_first(StackCursor *cursor, uint32_t frame);
bool stack_next(StackCursor *cursor);

/* 0 if it is not known. */
word method_line(const Method *method, word pc);
const uint32_t *stack_map(const StackCursor *cursor);

/* Visits each slot of one frame that holds a reference or null; `visit` may rewrite it. */
PJ_INLINE void stack_visit_frame(const StackCursor *cursor, void (*visit)(Ref *slot)) {
    uint32_t vars = cursor->vars;
    uint32_t size = vars - cursor->end;
    for (const uint32_t *distance = stack_map(cursor); *distance < size; distance++) {
        visit((Ref *)(vars - *distance));
    }
}

PJ_INLINE void stack_visit_references(uint32_t frame, void (*visit)(Ref *slot)) {
    StackCursor cursor;
    for (bool found = stack_first(&cursor, frame); found; found = stack_next(&cursor)) {
        stack_visit_frame(&cursor, visit);
    }
}

#endif
