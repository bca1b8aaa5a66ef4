libfrontends_a_SOURCES += frontends/compare/variants.c frontends/compare/variants.h frontends/compare/variant_run.c frontends/compare/variant_run.h
libfrontends_a_SOURCES += frontends/compare/comparison.c frontends/compare/comparison.h frontends/compare/standing.c frontends/compare/standing.h
libfrontends_a_SOURCES += frontends/compare/contrast.c frontends/compare/contrast.h frontends/compare/ranking.c frontends/compare/ranking.h
libfrontends_a_SOURCES += frontends/compare/verdict.c frontends/compare/verdict.h frontends/compare/caveats.c frontends/compare/caveats.h
libfrontends_a_SOURCES += frontends/compare/sentences.c frontends/compare/sentences.h frontends/compare/findings.c frontends/compare/findings.h
libfrontends_a_SOURCES += frontends/compare/tables.c frontends/compare/tables.h
libfrontends_a_SOURCES += frontends/compare/program_table.c frontends/compare/suite_table.c
