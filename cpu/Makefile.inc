libpjsim_a_SOURCES += cpu/opcodes.c cpu/opcodes.h cpu/opcodes.def cpu/registers.h cpu/traps.h
libpjsim_a_SOURCES += cpu/operands.h cpu/disassemble.c cpu/disassemble.h
libpjsim_a_SOURCES += cpu/cpu.c cpu/cpu.h cpu/events.h cpu/core.h cpu/run.c cpu/decode.c cpu/decode.h
libpjsim_a_SOURCES += cpu/access.c cpu/barrier.c cpu/cache_control.c cpu/control.c cpu/monitors.c cpu/trap_entry.c
libpjsim_a_SOURCES += cpu/accounts.c cpu/accounts.h cpu/timing.c cpu/timing.h
libpjsim_a_SOURCES += cpu/semantics/exec.h cpu/semantics/execute.h cpu/semantics/addresses.h cpu/semantics/branches.h
libpjsim_a_SOURCES += cpu/semantics/calls.h cpu/semantics/floating.h cpu/semantics/integer.h cpu/semantics/objects.h
libpjsim_a_SOURCES += cpu/semantics/stack.h cpu/semantics/system.h
