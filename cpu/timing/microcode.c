/* The instructions that take several steps in E, and what each step asks of the data cache and the stack cache.
 * The values are the semantics' business; only the order of events is here. */
#include "cpu/timing/pipeline.h"
#include "cpu/timing/shapes.h"

// clang-format off
#define WAIT .request = REQUEST_NONE
#define LOAD .request = REQUEST_LOAD
#define STORE .request = REQUEST_STORE
#define READ(words) .reads = {FROM_OPTOP, words}
#define READ_FRAME(words) .reads = {FROM_FRAME, words}
#define READ_RECEIVER .reads = {FROM_LAST_VARS, 0}
#define WRITE(words) .writes = {FROM_OPTOP, words}
#define SET_OPTOP .optop = {FROM_LAST_OPTOP, 0}
#define HANDLE .only = IF_HANDLE

/* A field is accessed at once, in the hope that the reference is no handle. */
#define TRY_FIELD .checks = CHECKS_NULL, .does = GUESSES_NO_HANDLE
#define FOLLOW_HANDLE {LOAD, HANDLE}, {WAIT, HANDLE}

static const MicroStep get_field[] = {{LOAD, WRITE(1), TRY_FIELD}, FOLLOW_HANDLE, {LOAD, WRITE(1), HANDLE}};
static const MicroStep get_field2[] = {{LOAD, WRITE(1), TRY_FIELD}, FOLLOW_HANDLE, {LOAD, WRITE(1), HANDLE}, {LOAD, WRITE(2)}};
static const MicroStep put_field[] = {
    {STORE, .only = IF_USUAL, .checks = CHECKS_NULL | CHECKS_BARRIER, .does = AWAITS_UNIT},
    {STORE, HANDLE, .checks = CHECKS_BARRIER, .does = GUESSES_NO_HANDLE}, FOLLOW_HANDLE, {STORE, HANDLE, .does = AWAITS_UNIT},
};
static const MicroStep put_field2[] = {
    {STORE, TRY_FIELD}, {READ(-1), .only = IF_USUAL}, {LOAD, READ(-1), HANDLE}, {WAIT, HANDLE}, {STORE, HANDLE}, {STORE},
};

/* The pool gives the address, which can be used two steps later. */
static const MicroStep get_static[] = {{LOAD}, {WAIT}, {LOAD, WRITE(1)}};
static const MicroStep get_static2[] = {{LOAD}, {WAIT}, {LOAD, WRITE(1)}, {LOAD, WRITE(2)}};
static const MicroStep put_static[] = {{LOAD}, {WAIT}, {STORE, .checks = CHECKS_BARRIER, .does = AWAITS_UNIT}};
static const MicroStep put_static2[] = {{LOAD}, {WAIT}, {STORE}, {STORE}};
static const MicroStep constant[] = {{LOAD, WRITE(1)}};
static const MicroStep constant2[] = {{LOAD, WRITE(1)}, {LOAD, WRITE(2)}};

/* The word after an array's header is its length, or else points to it. */
#define LENGTH_TO_READ {LOAD, .checks = CHECKS_NULL}, {HANDLE, .checks = CHECKS_SIGN}, {LOAD, HANDLE}, {.checks = CHECKS_SIGN}
#define HANDLE_TO_WRITE {WAIT, HANDLE}, {LOAD, HANDLE, .checks = CHECKS_SIGN}
#define LENGTH_TO_WRITE {WAIT}, {READ(0)}, {LOAD, .checks = CHECKS_NULL}, HANDLE_TO_WRITE, {WAIT}
#define BOUNDS .checks = CHECKS_SIGN | CHECKS_BOUND

static const MicroStep array_length[] = {{LOAD, WRITE(1), .checks = CHECKS_NULL}, {WAIT, HANDLE}, {LOAD, WRITE(1), HANDLE}};
static const MicroStep get_element[] = {LENGTH_TO_READ, {LOAD, WRITE(1), BOUNDS}};
static const MicroStep get_element2[] = {LENGTH_TO_READ, {LOAD, WRITE(2), BOUNDS}, {LOAD, WRITE(1)}};
static const MicroStep put_element[] = {LENGTH_TO_WRITE, {STORE, BOUNDS}};
static const MicroStep put_reference[] = {LENGTH_TO_WRITE, {BOUNDS}, {STORE, .checks = CHECKS_BARRIER, .does = AWAITS_UNIT}};
static const MicroStep put_element2[] = {
    {WAIT}, {READ(0)}, {LOAD, READ(-1), .checks = CHECKS_NULL}, HANDLE_TO_WRITE, {WAIT}, {STORE, BOUNDS}, {STORE},
};

/* The jump comes early, so that fetching overlaps the writing of the frame. */
#define PUSH_FRAME {WRITE(5)}, {LOAD, WRITE(4), .does = JUMPS}, {WRITE(3)}, {WRITE(2), .does = SETS_VARS}, {WRITE(1)}
#define CALL_ON_RECEIVER {LOAD}, {LOAD}, {LOAD}, {READ_RECEIVER}, {.checks = CHECKS_NULL}, {SET_OPTOP}, PUSH_FRAME
#define CALL_THROUGH_VECTOR \
    {READ_RECEIVER}, {LOAD, .checks = CHECKS_NULL}, {WAIT}, {LOAD}, {WAIT}, {LOAD}, {LOAD}, {WAIT}, {SET_OPTOP}, PUSH_FRAME

static const MicroStep invoke_static[] = {{LOAD}, {WAIT}, {LOAD}, {LOAD}, {WAIT}, {LOAD, SET_OPTOP}, PUSH_FRAME};
static const MicroStep invoke_nonvirtual[] = {{LOAD}, {WAIT}, CALL_ON_RECEIVER};
static const MicroStep invoke_virtual[] = {{WAIT}, CALL_THROUGH_VECTOR};
static const MicroStep invoke_virtual_wide[] = {{LOAD}, {WAIT}, {LOAD}, {WAIT}, {WAIT}, CALL_THROUGH_VECTOR};
static const MicroStep invoke_super[] = {
    {WAIT}, {READ_FRAME(-4)}, {LOAD}, {WAIT}, {LOAD}, {WAIT}, {LOAD}, {WAIT}, {LOAD}, {WAIT}, CALL_ON_RECEIVER,
};

/* OPTOP first moves to the top of the frame, which makes the dribbler bring the frame in. */
#define POP_FRAME(top, last) \
    {WAIT}, {.optop = {FROM_FRAME, top}}, {READ_FRAME(0)}, {READ_FRAME(-2), .does = JUMPS}, {READ_FRAME(-1)}, \
    {READ_FRAME(last), SET_OPTOP}

static const MicroStep leave_method[] = {POP_FRAME(-4, -3), {.does = SETS_VARS}, {WAIT}};
static const MicroStep leave_method1[] = {POP_FRAME(-4, -3), {WRITE(1), .does = SETS_VARS}, {WAIT}};
static const MicroStep leave_method2[] = {POP_FRAME(-4, -3), {WRITE(1), .does = SETS_VARS}, {WRITE(2)}};
static const MicroStep leave_handler[] = {POP_FRAME(-3, 1), {.does = SETS_VARS}, {.does = SETS_PSR}};
static const MicroStep enter_handler[] = {{WAIT}, {WRITE(4)}, {LOAD, WRITE(3)}, {WRITE(1)}, {WRITE(2), .does = JUMPS}};

static const MicroStep call_function[] = {{.does = JUMPS}, {WRITE(2), .does = SETS_VARS}, {WRITE(1)}};
static const MicroStep leave_function[] = {{.does = JUMPS}, {SET_OPTOP}, {.does = SETS_VARS}, {WAIT}};
static const MicroStep leave_function1[] = {{.does = JUMPS}, {READ(3), SET_OPTOP}, {WRITE(1), .does = SETS_VARS}, {WAIT}};
static const MicroStep leave_function2[] = {
    {WAIT}, {READ(3), SET_OPTOP}, {.reads = {FROM_FIRST_OPTOP, 4}, .does = JUMPS}, {WRITE(1), .does = SETS_VARS}, {WRITE(2)},
};

/* A switch jumps to its default, and then again if the key is in the table. */
#define IN_TABLE .only = IF_USUAL
static const MicroStep table_switch[] = {
    {WAIT}, {LOAD}, {LOAD}, {LOAD}, {WAIT}, {.does = JUMPS_TO_DEFAULT}, {WAIT}, {WAIT}, {.only = IF_ABOVE},
    {LOAD, IN_TABLE}, {IN_TABLE}, {IN_TABLE}, {IN_TABLE, .does = JUMPS},
};

#define NOT_NULL .only = IF_USUAL
#define MATCH_CLASS \
    {LOAD}, {.only = IF_BELOW}, {LOAD, NOT_NULL}, {LOAD, NOT_NULL}, {NOT_NULL}, {NOT_NULL}, {NOT_NULL, .checks = CHECKS_CLASS}

static const MicroStep check_cast[] = {MATCH_CLASS};
static const MicroStep instance_of[] = {MATCH_CLASS, {WRITE(1), NOT_NULL}};
static const MicroStep monitor_enter[] = {{LOAD, .checks = CHECKS_NULL}, {WAIT}, {WAIT}};
static const MicroStep leave_synchronized[] = {{WAIT}, {READ_FRAME(-5)}, {.does = JUMPS}};
static const MicroStep current_class[] = {{WAIT}, {READ_FRAME(-4)}, {LOAD, WRITE(1)}};

static const MicroStep swap[] = {{WRITE(2)}, {WRITE(1)}};
static const MicroStep dup_x1[] = {{WRITE(1)}, {WRITE(2)}, {WRITE(3)}};
static const MicroStep dup_x2[] = {{WRITE(1)}, {READ(4), WRITE(2)}, {WRITE(3)}, {WRITE(4)}};
static const MicroStep dup2[] = {{WRITE(1)}, {WRITE(2)}};
static const MicroStep dup2_x1[] = {{WRITE(1)}, {READ(5), WRITE(2)}, {WRITE(3)}, {WRITE(4)}, {WRITE(5)}};
static const MicroStep dup2_x2[] = {{WRITE(1)}, {READ(5), WRITE(2)}, {WRITE(3)}, {READ(6), WRITE(5)}, {WRITE(4)}, {WRITE(6)}};

#define RUNS(steps) {steps, sizeof(steps) / sizeof *(steps)}

static const Routine routines[OPCODE_LIMIT] = {
    [OP_getfield_quick] = RUNS(get_field),          [OP_agetfield_quick] = RUNS(get_field),
    [OP_putfield_quick] = RUNS(put_field),          [OP_aputfield_quick] = RUNS(put_field),
    [OP_getfield2_quick] = RUNS(get_field2),        [OP_putfield2_quick] = RUNS(put_field2),
    [OP_getstatic_quick] = RUNS(get_static),        [OP_agetstatic_quick] = RUNS(get_static),
    [OP_putstatic_quick] = RUNS(put_static),        [OP_aputstatic_quick] = RUNS(put_static),
    [OP_getstatic2_quick] = RUNS(get_static2),      [OP_putstatic2_quick] = RUNS(put_static2),
    [OP_ldc_quick] = RUNS(constant),                [OP_aldc_quick] = RUNS(constant),
    [OP_ldc_w_quick] = RUNS(constant),              [OP_aldc_w_quick] = RUNS(constant),
    [OP_ldc2_w_quick] = RUNS(constant2),            [OP_arraylength] = RUNS(array_length),
    [OP_baload] = RUNS(get_element),                [OP_bastore] = RUNS(put_element),
    [OP_caload] = RUNS(get_element),                [OP_castore] = RUNS(put_element),
    [OP_saload] = RUNS(get_element),                [OP_sastore] = RUNS(put_element),
    [OP_iaload] = RUNS(get_element),                [OP_iastore] = RUNS(put_element),
    [OP_faload] = RUNS(get_element),                [OP_fastore] = RUNS(put_element),
    [OP_aaload] = RUNS(get_element),                [OP_aastore_quick] = RUNS(put_reference),
    [OP_laload] = RUNS(get_element2),               [OP_lastore] = RUNS(put_element2),
    [OP_daload] = RUNS(get_element2),               [OP_dastore] = RUNS(put_element2),
    [OP_invokestatic_quick] = RUNS(invoke_static),  [OP_invokenonvirtual_quick] = RUNS(invoke_nonvirtual),
    [OP_invokesuper_quick] = RUNS(invoke_super),    [OP_invokevirtual_quick] = RUNS(invoke_virtual),
    [OP_return] = RUNS(leave_method),               [OP_invokevirtual_quick_w] = RUNS(invoke_virtual_wide),
    [OP_ireturn] = RUNS(leave_method1),             [OP_freturn] = RUNS(leave_method1),
    [OP_areturn] = RUNS(leave_method1),             [OP_lreturn] = RUNS(leave_method2),
    [OP_dreturn] = RUNS(leave_method2),             [OP_exit_sync_method] = RUNS(leave_synchronized),
    [OPCODE_TRAP_ENTRY] = RUNS(enter_handler),      [OP_priv_ret_from_trap] = RUNS(leave_handler),
    [OP_call] = RUNS(call_function),                [OP_return0] = RUNS(leave_function),
    [OP_return1] = RUNS(leave_function1),           [OP_return2] = RUNS(leave_function2),
    [OP_checkcast_quick] = RUNS(check_cast),        [OP_instanceof_quick] = RUNS(instance_of),
    [OP_tableswitch] = RUNS(table_switch),          [OP_monitorenter] = RUNS(monitor_enter),
    [OP_get_current_class] = RUNS(current_class),   [OP_swap] = RUNS(swap),
    [OP_dup_x1] = RUNS(dup_x1),                     [OP_dup_x2] = RUNS(dup_x2),
    [OP_dup2] = RUNS(dup2),                         [OP_dup2_x1] = RUNS(dup2_x1),
    [OP_dup2_x2] = RUNS(dup2_x2),
};
// clang-format on

Routine microcode_of(unsigned opcode) { return routines[opcode]; }
