include toolchain/c/Makefile.inc
include toolchain/classfile/Makefile.inc
include toolchain/java/Makefile.inc

libpjsim_a_SOURCES += toolchain/places.c toolchain/places.h toolchain/records.c toolchain/records.h
libpjsim_a_SOURCES += toolchain/object.c toolchain/object_file.c toolchain/object.h toolchain/code.c toolchain/code.h
libpjsim_a_SOURCES += toolchain/layout.c toolchain/layout.h
libpjsim_a_SOURCES += toolchain/image.c toolchain/image_read.c toolchain/image_write.c toolchain/image.h toolchain/image_format.h
include toolchain/regions/Makefile.inc
libpjsim_a_SOURCES += toolchain/encoding.c toolchain/encoding.h
