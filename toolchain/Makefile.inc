include toolchain/c/Makefile.inc
include toolchain/classfile/Makefile.inc
include toolchain/descriptors/Makefile.inc
include toolchain/java/Makefile.inc

library_sources += toolchain/places.c toolchain/places.h toolchain/records.c toolchain/records.h
library_sources += toolchain/object.c toolchain/object_file.c toolchain/object.h toolchain/code.c toolchain/code.h
library_sources += toolchain/layout.c toolchain/layout.h
library_sources += toolchain/placement.c toolchain/placement.h toolchain/floor_plan.c toolchain/floor_plan.h
library_sources += toolchain/profile.c toolchain/profile.h
library_sources += toolchain/image.c toolchain/image_read.c toolchain/image_write.c toolchain/image.h toolchain/image_format.h
include toolchain/regions/Makefile.inc
library_sources += toolchain/encoding.c toolchain/encoding.h toolchain/workshop.c toolchain/workshop.h
