library_sources += gcunit/gcunit.c gcunit/gcunit.h gcunit/gc_config.h
library_sources += gcunit/model.c gcunit/model.h gcunit/ports.h gcunit/log.h

gcunit_designs = chip split null_filter logging
gcunit_car_lsbs = 13 14
gcunit_verilog = gcunit/rtl/gcunit_causes.v gcunit/rtl/gcunit_chip.v gcunit/rtl/gcunit_split.v
gcunit_verilog += gcunit/rtl/gcunit_null_filter.v gcunit/rtl/gcunit_logging.v
# What building a user's unit needs, besides the run-time library.
gcunit_kit = $(gcunit_verilog) gcunit/ports.h gcunit/verilator/export.hpp gcunit/verilator/options.f
EXTRA_DIST += $(gcunit_kit) gcunit/verilator/runtime.cpp gcunit/unit-cost.sh

share_files += $(addprefix $(share)/,$(gcunit_kit))

$(addprefix $(share)/,$(gcunit_kit)): $(share)/%: %
	$(AM_V_at)$(MKDIR_P) $(@D) && cp $< $@

bin_SCRIPTS = pjsim-unit-cost
CLEANFILES += pjsim-unit-cost

pjsim-unit-cost: gcunit/unit-cost.sh
	$(AM_V_GEN)cp $< $@

if WITH_VERILATOR
share_files += $(share)/gcunit/units.so $(share)/gcunit/runtime.o

$(share)/gcunit/runtime.o: gcunit/verilator/runtime.cpp
	$(AM_V_CXX)$(MKDIR_P) $(@D) && $(CXX) $(VERILATED_FLAGS) -O0 -c -o $@ $<

# One translation unit for all the shipped units, since Verilator's headers take longer to compile than they do.
# Each has a static function trace_init, which must be renamed, and with newer Verilators a header that insists on being the only
# precompiled one, although none is.
gcunit/verilated/units.o: $(gcunit_kit)
	$(AM_V_GEN)rm -rf $(@D) && $(MKDIR_P) $(@D) && echo '#include "gcunit/verilator/export.hpp"' >$(@D)/units.cc
	$(AM_V_at)for design in $(gcunit_designs); do for lsb in $(gcunit_car_lsbs); do \
	    name=$${design}_$$lsb; \
	    $(VERILATOR) -f $(srcdir)/gcunit/verilator/options.f -y $(srcdir)/gcunit/rtl --Mdir $(@D) \
	        --prefix V$$name -GCAR_LSB=$$lsb $(srcdir)/gcunit/rtl/gcunit_$$design.v || exit; \
	    (cd $(@D); echo "#define trace_init trace_init_$$name"; printf '#include "%s"\n' V$$name*.cpp; \
	        printf '#undef %s\n' trace_init VL_PCH_INCLUDED; echo "GCUNIT_EXPORT($$name)") >>$(@D)/units.cc; \
	done; done
	$(AM_V_at)$(CXX) $(VERILATED_FLAGS) -I$(srcdir) -c -o $@ $(@D)/units.cc

$(share)/gcunit/units.so: gcunit/verilated/units.o $(share)/gcunit/runtime.o
	$(AM_V_CXXLD)$(CXX) $(VERILATED_FLAGS) -shared -o $@ $^

CLEANFILES += gcunit/verilated/*
endif
