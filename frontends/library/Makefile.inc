library_sources += frontends/library/load.c

# The whole library as one object, in which only pjsim_* is global, so that no other name can clash with a client's.
# The thunks of 32-bit x86 are shared among all objects, and must stay so.
OBJCOPY = objcopy
libpjsim.o: libinternal.a
	$(AM_V_GEN)$(CC) -r -nostdlib -Wl,--whole-archive $< -o $@.new && \
	    $(OBJCOPY) --wildcard -G 'pjsim_*' -G '__x86.get_pc_thunk.*' $@.new && mv $@.new $@

lib_LIBRARIES += libpjsim.a
libpjsim_a_SOURCES =
libpjsim_a_LIBADD = libpjsim.o

# There is no libpjsim.so, since -lpjsim would then stop meaning the static library.
sharedlibdir = $(libdir)
nodist_sharedlib_DATA = libpjsim.so.0
pkgconfig_DATA += pjsim-shared.pc

libpjsim.so.0: libpjsim.o frontends/library/exports.map
	$(AM_V_CCLD)$(CCLD) $(CFLAGS) $(LDFLAGS) -shared -Wl,-soname,$@,--version-script,$(filter %.map,$^) $< \
	    $(DEPS_LIBS) $(LLVM_LIBS) $(LIBS) -o $@

EXTRA_DIST += frontends/library/exports.map
CLEANFILES += libpjsim.o libpjsim.so.0
