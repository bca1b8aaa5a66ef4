libfrontends_a_SOURCES += frontends/summarize/groups.c frontends/summarize/groups.h
libfrontends_a_SOURCES += frontends/summarize/baseline.c frontends/summarize/baseline.h
libfrontends_a_SOURCES += frontends/summarize/summary.c frontends/summarize/summary.h
libfrontends_a_SOURCES += frontends/summarize/formats.h frontends/summarize/text.c frontends/summarize/chart.c
