/* Every command: the one source for the interpreter, help and completion. */
#include "frontends/debug/commands.h"

/* clang-format off */
const DebugCommand debug_commands[] = {
    {TOPIC_MOVING, "assignment", "[all] [N]", "go to the next store of a reference, and say what the barrier does",
     .move = move_assignment, .aliases = "a", .reverse_alias = "ra",
     .details = "It stops just before the store: 'explain' shows more, and 'step' enters the handler.\n"
                "Stores made by the class library are passed over unless 'all' is given."},
    {TOPIC_MOVING, "next", "[N]", "go to the next line, over calls and traps",
     .move = move_next, .aliases = "n", .reverse_alias = "rn"},
    {TOPIC_MOVING, "step", "[N]", "go to the next line, into calls and barrier handlers",
     .move = move_step, .aliases = "s", .reverse_alias = "rs",
     .details = "From the program's own code it passes over the class library and the rest of the firmware.\n"
                "To go into those, use a breakpoint or 'stepi'; once there, 'step' enters everything."},
    {TOPIC_MOVING, "finish", "[N]", "go on until the selected frame returns", .move = move_finish, .aliases = "fin"},
    {TOPIC_MOVING, "continue", "[N]", "go on to the next breakpoint, or the Nth, or the end",
     .move = move_continue, .aliases = "c", .reverse_alias = "rc", .details = "Ctrl-C stops it."},
    {TOPIC_MOVING, "until", "[LOCATION]", "go on to a line or function", .move = move_until, .aliases = "u advance"},
    {TOPIC_MOVING, "stepi", "[N]", "run one instruction, or enter one trap",
     .move = move_stepi, .aliases = "si", .reverse_alias = "rsi", .details = "It takes no notice of breakpoints."},
    {TOPIC_MOVING, "nexti", "[N]", "run one instruction, with any call or trap",
     .move = move_nexti, .aliases = "ni", .reverse_alias = "rni"},
    {TOPIC_MOVING, "cycle", "[N]", "run one clock cycle, and show the pipeline",
     .move = move_cycle, .aliases = "cy", .reverse_alias = "rcy",
     .details = "Registers and memory show the effect of every group that entered E in an earlier cycle.\n"
                "It takes no notice of breakpoints."},
    {TOPIC_MOVING, "goto", "CYCLE | end | miss", "jump to any cycle, or to the store that --check objects to",
     .action = do_goto},
    {TOPIC_MOVING, "undo", NULL, "go back to where the last move started", .action = do_undo},
    {TOPIC_MOVING, "start", NULL, "go back to the first line of main", .action = do_start},
    {TOPIC_MOVING, "run", NULL, "start again from reset, and go on to a breakpoint", .action = do_run, .aliases = "r"},

    {TOPIC_STOPPING, "break", "LOCATION [if EXPR]", "stop at a Java or C line or function",
     .action = do_break, .aliases = "b",
     .details = "  break 20                break Shuffle.java:31      break handlers.c:21\n"
                "  break Shuffle.move      break greyObject           break *0x4a10\n"
                "  break trap gc_notify    break move if number == 7"},
    {TOPIC_STOPPING, "tbreak", "LOCATION [if EXPR]", "the same, once only", .action = do_tbreak, .aliases = "tb"},
    {TOPIC_STOPPING, "watch", "EXPR [if EXPR]", "stop at stores to an object, field or variable", .action = do_watch,
     .details = "  watch card              before any store into the object that the variable now refers to\n"
                "  watch *card.below       the same, for the object that a field refers to\n"
                "  watch card.below        before a store to this reference field, element or static\n"
                "  watch card.number       after a primitive field or variable changes\n"
                "  watch card.colour       after the collector or a handler recolours the object\n"
                "  watch *0x40010          after a word of memory changes\n"
                "The last three look after every instruction, which is slow. A watch stays on its address\n"
                "when the object is freed or the variable goes out of scope."},
    {TOPIC_STOPPING, "catch", "EVENT [if EXPR]", "stop at a trap, or at a step of the collector", .action = do_catch,
     .details = "  catch barrier           any store that takes a barrier trap or a software slow path\n"
                "  catch gc_notify_0       one type of trap, by name or number: also gc_notify, gc_notify_1,\n"
                "                          gc_notify_1_0, NullPointer, new_quick, interrupt_level_10, 0x27...\n"
                "  catch trap              any trap\n"
                "  catch throw             an exception is thrown\n"
                "  catch refusal           a barrier refuses a store\n"
                "  catch marking           marking starts; likewise sweeping, and collected\n"
                "  catch scope             a scope comes into use; reclaim, when it is freed\n"
                "  catch switch            the threads change over"},
    {TOPIC_STOPPING, "condition", "NUMBER [EXPR]", "set or remove a breakpoint's condition", .action = do_condition},
    {TOPIC_STOPPING, "delete", "[NUMBER...]", "remove these breakpoints, or all", .action = do_delete, .aliases = "d"},
    {TOPIC_STOPPING, "disable", "[NUMBER...]", "turn them off", .action = do_disable, .aliases = "dis"},
    {TOPIC_STOPPING, "enable", "[NUMBER...]", "turn them on again", .action = do_enable},
    {TOPIC_STOPPING, "breakpoints", NULL, "list them",
     .action = info_breakpoints, .is_info = true, .aliases = "watchpoints"},

    {TOPIC_PROGRAM, "print", "[/x|/d|/t] EXPR", "show a value, or an object with its colour, region and fields",
     .action = do_print, .aliases = "p",
     .details = "An expression has Java's variables, statics, fields, elements and integer operators, and also:\n"
                "  card.colour             white, red, grey or black\n"
                "  Card@0x40010            an object, as it was shown\n"
                "  $holder, $value         the ends of the assignment last shown, or in a condition the one at hand\n"
                "  $1, $                   an earlier result; the last\n"
                "  $pc, $psr, $cycle       a register; the clock\n"
                "  *ADDRESS, &card.below   the word at an address; an address\n"
                "  current_thread          a C variable of up to four bytes; a larger one gives its address"},
    {TOPIC_PROGRAM, "display", "[EXPR]", "show a value after every move", .action = do_display},
    {TOPIC_PROGRAM, "undisplay", "[NUMBER]", "stop showing it, or all", .action = do_undisplay},
    {TOPIC_PROGRAM, "list", "[LOCATION[,LAST] | -]", "show source lines", .action = do_list, .aliases = "l"},
    {TOPIC_PROGRAM, "backtrace", "[N | all]", "show the calls and traps that led here, in Java and C",
     .action = do_backtrace, .aliases = "bt where"},
    {TOPIC_PROGRAM, "frame", "[NUMBER]", "select one of those frames", .action = do_frame, .aliases = "f"},
    {TOPIC_PROGRAM, "up", "[N]", "select the caller", .action = do_up},
    {TOPIC_PROGRAM, "down", "[N]", "select the callee", .action = do_down},
    {TOPIC_PROGRAM, "locals", NULL, "the frame's arguments and variables",
     .action = info_locals, .is_info = true, .aliases = "args"},
    {TOPIC_PROGRAM, "threads", NULL, "each thread, and where it is", .action = info_threads, .is_info = true},

    {TOPIC_COLLECTOR, "explain", NULL, "the coming or latest assignment: its bits, and its handler's lines and cycles",
     .action = do_explain, .aliases = "e"},
    {TOPIC_COLLECTOR, "collector", NULL, "its phase, and the memory in use",
     .action = info_collector, .is_info = true, .aliases = "gc"},
    {TOPIC_COLLECTOR, "grey", "[N]", "the grey list", .action = info_grey, .is_info = true, .aliases = "gray"},
    {TOPIC_COLLECTOR, "roots", "[N]", "the objects outside the heap that the collector scans",
     .action = info_roots, .is_info = true},
    {TOPIC_COLLECTOR, "scopes", NULL, "each thread's scope stack, and the regions with their cars",
     .action = info_scopes,
     .is_info = true, .aliases = "regions"},

    {TOPIC_CORE, "pipeline", "[CYCLES]", "chart the last few cycles", .action = do_pipeline,
     .details = "F fetches bytes, D decodes and folds them, R reads operands, E executes, C reaches the data cache\n"
                "and W writes the result. A row is a group of folded instructions, and x marks where one is\n"
                "thrown away by a jump or a trap. The columns give the cycle's last two digits."},
    {TOPIC_CORE, "registers", "[NAME]", "the registers, decoded",
     .action = info_registers, .is_info = true, .aliases = "r"},
    {TOPIC_CORE, "stack-cache", NULL, "the words in the stack cache, and what each is",
     .action = info_stack_cache, .is_info = true},
    {TOPIC_CORE, "cycles", NULL, "the cycles so far, by account and by stall, and the traps",
     .action = info_cycles, .is_info = true},
    {TOPIC_CORE, "disassemble", "[LOCATION]", "show the instructions around here, or a whole function",
     .action = do_disassemble},
    {TOPIC_CORE, "x", "[/FORMAT] ADDRESS", "show memory", .action = do_examine,
     .details = "FORMAT is a count; x, d or t for hexadecimal, decimal or binary; and b, h or w for the size.\n"
                "Or it is i for instructions, or s for a C string: x/8xw card, x/4i $pc."},

    {TOPIC_OTHER, "help", "[COMMAND | OPCODE]", "describe a command or an instruction",
     .action = do_help, .aliases = "h"},
    {TOPIC_OTHER, "source", "FILE", "run the commands in a file, where # starts a comment", .action = do_source},
    {TOPIC_OTHER, "echo", "[TEXT]", "print a line", .action = do_echo},
    {TOPIC_OTHER, "quit", NULL, "leave; so does Ctrl-D", .action = do_quit, .aliases = "q exit"},
    {0},
};
/* clang-format on */
