libpjsim_a_SOURCES += toolchain/classfile/class.h toolchain/classfile/code.h toolchain/classfile/world.h
