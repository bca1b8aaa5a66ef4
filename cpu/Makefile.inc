libpjsim_a_SOURCES += cpu/opcodes.c cpu/opcodes.h cpu/opcodes.def cpu/registers.h cpu/traps.h
