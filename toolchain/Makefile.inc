include toolchain/classfile/Makefile.inc
