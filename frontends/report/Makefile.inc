library_sources += frontends/report/page.c frontends/report/page.h frontends/report/chronicle.c frontends/report/chronicle.h
library_sources += frontends/report/tables.c frontends/report/tables.h frontends/report/census.c frontends/report/census.h
library_sources += frontends/report/history.c frontends/report/history.h frontends/report/car_map.c frontends/report/car_map.h
library_sources += frontends/report/excerpts.c frontends/report/excerpts.h frontends/report/stores.c frontends/report/stores.h
library_sources += frontends/report/scene.c frontends/report/scene.h frontends/report/closeups.c frontends/report/closeups.h
library_sources += frontends/report/pipeline_log.c frontends/report/pipeline_log.h frontends/report/steps.c frontends/report/steps.h
library_sources += frontends/report/step_rows.c frontends/report/step_rows.h

share_files += $(addprefix $(share)/report/,$(notdir $(wildcard $(top_srcdir)/frontends/report/page/*.*)))
EXTRA_DIST += frontends/report/page

$(share)/report/%: frontends/report/page/%
	$(AM_V_at)$(MKDIR_P) $(@D) && cp -f $< $@
