libpjsim_a_SOURCES += sim/report/page.c sim/report/page.h sim/report/recording.c sim/report/recording.h
libpjsim_a_SOURCES += sim/report/tables.c sim/report/tables.h sim/report/census.c sim/report/census.h
libpjsim_a_SOURCES += sim/report/history.c sim/report/history.h sim/report/car_map.c sim/report/car_map.h
libpjsim_a_SOURCES += sim/report/excerpts.c sim/report/excerpts.h sim/report/stores.c sim/report/stores.h
libpjsim_a_SOURCES += sim/report/scene.c sim/report/scene.h sim/report/closeups.c sim/report/closeups.h
libpjsim_a_SOURCES += sim/report/pipeline_log.c sim/report/pipeline_log.h sim/report/steps.c sim/report/steps.h
libpjsim_a_SOURCES += sim/report/step_rows.c sim/report/step_rows.h

share_files += $(addprefix $(share)/report/,$(notdir $(wildcard $(top_srcdir)/sim/report/page/*.*)))
EXTRA_DIST += sim/report/page

$(share)/report/%: sim/report/page/%
	$(AM_V_at)$(MKDIR_P) $(@D) && cp -f $< $@
