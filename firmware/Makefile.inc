include firmware/classlib/Makefile.inc

# Every .c file in these folders is part of the firmware.
firmware_folders = $(addprefix firmware/,runtime memory barrier threads)
in_source = $(sort $(patsubst $(top_srcdir)/%,%,$(wildcard $(addprefix $(top_srcdir)/,$(1)))))
firmware_sources = $(call in_source,$(firmware_folders:%=%/*.c))
start_source = firmware/libc/start.c
libc_sources = $(filter-out $(start_source),$(call in_source,firmware/libc/*.c))
# Each collector and barrier is a folder, whose files the linker takes only when it is chosen.
plugin_folders = firmware/collectors/* firmware/barriers/* firmware/collectors/*/barriers/*
plugin_sources = $(call in_source,$(plugin_folders:%=%/*.c))
plugin_descriptors = $(call in_source,$(plugin_folders:%=%/*.ini))
shared_descriptors = $(addprefix $(share)/src/,$(plugin_descriptors)) firmware/sources.txt
shared_plugins = $(plugin_sources:%.c=$(share)/src/%.bc) $(addprefix $(share)/src/,$(plugin_sources)) $(shared_descriptors)
guest_sources = $(firmware_sources) $(plugin_sources) $(libc_sources) $(start_source)
guest_headers = $(call in_source,firmware/*.h firmware/*/*.h firmware/include/pj/*.h $(plugin_folders:%=%/*.h))
guest_files = $(guest_sources) $(guest_headers) $(plugin_descriptors)
guest_bitcode = $(guest_sources:%.c=%.bc)
guest_flags = toolchain/c/clang.flags

# Users' C includes the headers, and reports show the sources.
share_files += $(addprefix $(share)/src/,$(guest_files)) $(shared_plugins)
share_files += $(addprefix $(share)/,clang.flags firmware.bc libc.bc start.bc) firmware/objects.stamp
EXTRA_DIST += $(guest_flags) $(guest_files)
CLEANFILES += $(guest_bitcode) $(guest_bitcode:=.d) firmware/sources.txt firmware/objects.stamp

$(share)/src/%: %
	$(AM_V_at)$(MKDIR_P) $(@D) && cp $< $@

$(plugin_sources:%.c=$(share)/src/%.bc): $(share)/src/%: %
	$(AM_V_at)$(MKDIR_P) $(@D) && cp $< $@

$(share)/clang.flags: $(guest_flags)
	$(AM_V_at)$(MKDIR_P) $(@D) && cp $< $@

# The firmware includes nothing of the host. It gets the chip's numbers from the host's tables through this header.
chip_header = $(share)/src/firmware/include/pj/chip.h
share_files += $(chip_header)
$(chip_header): cpu/registers.h cpu/traps.h gcunit/gc_config.h gcunit/log.h cpu/opcodes.def
	$(AM_V_GEN)$(MKDIR_P) $(@D) && { \
	    echo "/* The chip's registers, trap types and opcodes. Generated from the simulator's tables. */" && \
	    echo '#pragma once' && cat $(filter %.h,$^) && echo 'enum {' && \
	    sed -n 's/^INSTRUCTION(\([^,]*\), \([^,]*\),.*/    OP_\1 = \2,/p' $(filter %.def,$^) && echo '};'; \
	} >$@.tmp && mv $@.tmp $@

# The prefix map keeps the checkout's path out of the bitcode.
firmware/%.bc: firmware/%.c $(guest_flags) $(chip_header)
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(CLANG) @$(top_srcdir)/$(guest_flags) -Wall -Wextra $(WERROR) \
	    -I$(top_srcdir) -I$(top_srcdir)/firmware/include \
	    -I$(share)/src/firmware/include -ffile-prefix-map=$(share)/src/= -ffile-prefix-map=$(top_srcdir)/= \
	    -MMD -MP -MT $@ -MF $@.d -o $@ $<

-include $(guest_bitcode:=.d)

# It changes only with the list, so that removing a file links again. The file's copy goes too, or the linker would find it.
left_behind = $(filter-out $(share_files),$(wildcard $(foreach ending,c h bc ini,$(plugin_folders:%=$(share)/src/%/*.$(ending)))))
firmware/sources.txt: FORCE
	$(AM_V_at)$(MKDIR_P) $(@D) && echo $(guest_files) | cmp -s - $@ || { rm -f $(left_behind) && echo $(guest_files) >$@; }

link_bitcode = $(MKDIR_P) $(@D) && $(LLVM_BINDIR)/llvm-link -o $@.tmp $(filter %.bc,$^) && mv $@.tmp $@

$(share)/firmware.bc: $(firmware_sources:%.c=%.bc) firmware/sources.txt
	$(AM_V_GEN)$(link_bitcode)

$(share)/libc.bc: $(libc_sources:%.c=%.bc) firmware/sources.txt
	$(AM_V_GEN)$(link_bitcode)

$(share)/start.bc: $(start_source:%.c=%.bc)
	$(AM_V_GEN)$(link_bitcode)

# The firmware of the default configurations is compiled here, so that no run waits for it.
firmware/objects.stamp: $(share)/firmware.bc $(shared_plugins) $(share)/libc.bc $(compiler_fingerprint) | prebuild-firmware$(EXEEXT)
	$(AM_V_GEN)rm -rf $(share)/objects && ./prebuild-firmware$(EXEEXT) $(share) && touch $@

.PHONY: FORCE
