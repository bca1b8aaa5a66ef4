library_sources += toolchain/descriptors/descriptor.c toolchain/descriptors/descriptor.h
library_sources += toolchain/descriptors/keys.c toolchain/descriptors/keys.h toolchain/descriptors/code.c
