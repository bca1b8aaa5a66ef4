pjsim_SOURCES += frontends/cli/verify.c
pjsim_SOURCES += frontends/verify/cases.c frontends/verify/cases.h frontends/verify/stories.c frontends/verify/stories.h
pjsim_SOURCES += frontends/verify/plan.c frontends/verify/plan.h frontends/verify/trial.c frontends/verify/trial.h
pjsim_SOURCES += frontends/verify/shrink.c frontends/verify/shrink.h frontends/verify/design.c frontends/verify/design.h
pjsim_SOURCES += frontends/verify/coverage.c frontends/verify/coverage.h frontends/verify/staging.c frontends/verify/staging.h
pjsim_SOURCES += frontends/verify/judgement.c frontends/verify/judgement.h
pjsim_SOURCES += frontends/verify/processes.c frontends/verify/processes.h
pjsim_SOURCES += frontends/verify/marks.c frontends/verify/marks.h
