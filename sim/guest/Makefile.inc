library_sources += sim/guest/names.c sim/guest/names.h sim/guest/sources.c sim/guest/sources.h
library_sources += sim/guest/unlinked.c sim/guest/unlinked.h

# The firmware and the class library also ship as source, for reports and the debugger to quote.
share_files += $(addprefix $(share)/src/,$(shell cd $(top_srcdir) && find firmware -name '*.[ch]' -o -name '*.java'))

$(share)/src/%: %
	$(AM_V_at)$(MKDIR_P) $(@D) && cp -f $< $@
library_sources += sim/guest/slots.h sim/guest/word_map.h
