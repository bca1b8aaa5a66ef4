compiler_sources = toolchain/c/compile.c toolchain/c/compile.h toolchain/c/program.c
compiler_sources += toolchain/c/clang.c toolchain/c/clang.h toolchain/c/native_arguments.c toolchain/c/native_arguments.h
compiler_sources += toolchain/c/unit.c toolchain/c/unit.h toolchain/c/expand.c toolchain/c/llvm_queries.c
compiler_sources += toolchain/c/llvm_versions.c toolchain/c/llvm_versions.h
compiler_sources += toolchain/c/generate.c toolchain/c/origin.c toolchain/c/origin.h
compiler_sources += toolchain/c/ir.c toolchain/c/ir.h toolchain/c/build.c toolchain/c/build.h
compiler_sources += toolchain/c/lower.c toolchain/c/lower.h toolchain/c/lower_asm.c toolchain/c/lower_call.c
compiler_sources += toolchain/c/lower_control.c toolchain/c/lower_data.c toolchain/c/lower_float.c
compiler_sources += toolchain/c/lower_integer.c toolchain/c/lower_memory.c
compiler_sources += toolchain/c/passes.h toolchain/c/flow.c toolchain/c/motion.c toolchain/c/slots.c
compiler_sources += toolchain/c/liveness.c toolchain/c/liveness.h toolchain/c/block_order.c
compiler_sources += toolchain/c/jumps.c toolchain/c/hoist.c
compiler_sources += toolchain/c/heights.c toolchain/c/heights.h
compiler_sources += toolchain/c/emit.c toolchain/c/emit.h toolchain/c/emit_tree.c
compiler_sources += toolchain/c/assembler.c toolchain/c/assembler.h
library_sources += $(compiler_sources)

# A hash of all that decides what the compiler makes, so that no cached object outlives a change to it.
compiler_fingerprint = toolchain/c/fingerprint.h
compiler_driver = toolchain/c/compile.$(OBJEXT)
BUILT_SOURCES += $(compiler_fingerprint)
CLEANFILES += $(compiler_fingerprint)

$(compiler_fingerprint): $(compiler_sources) toolchain/code.c toolchain/object.c toolchain/object.h \
    toolchain/object_file.c cpu/opcodes.def
	$(AM_V_GEN)$(MKDIR_P) $(@D) && echo "#define COMPILER_FINGERPRINT \"$$(cat $^ | sha256sum | cut -c-64)\"" >$@

$(compiler_driver): $(compiler_fingerprint)

noinst_PROGRAMS += prebuild-firmware
prebuild_firmware_SOURCES = toolchain/prebuild.c
