libpjsim_a_SOURCES += toolchain/java/link.c toolchain/java/link.h toolchain/java/linker.c toolchain/java/linker.h
libpjsim_a_SOURCES += toolchain/java/roots.c toolchain/java/imports.c toolchain/java/natives.c toolchain/java/traps.c
libpjsim_a_SOURCES += toolchain/java/classes.c toolchain/java/class_tables.c toolchain/java/objects.c
libpjsim_a_SOURCES += toolchain/java/emitter.c toolchain/java/emitter.h toolchain/java/pool.c toolchain/java/pool.h
libpjsim_a_SOURCES += toolchain/java/translate.c toolchain/java/members.c toolchain/java/barriers.c
libpjsim_a_SOURCES += toolchain/java/field_names.c toolchain/java/field_names.h
libpjsim_a_SOURCES += firmware/layout.h
libpjsim_a_SOURCES += toolchain/java/regions.c
