# Rewrites docs/results.md, and the figures of the README and docs/collectors.md. Finished runs are kept, so an
# interrupted study goes on.
study: all
	python3 -B $(srcdir)/scripts/study --pjsim ./pjsim --cache study --output $(srcdir)/docs --readme $(srcdir)/README.md \
	    --collectors $(srcdir)/docs/collectors.md

.PHONY: study

suite-page: all
	$(top_srcdir)/scripts/describe-suite.py ./pjsim $(top_srcdir)/workloads/catalogue.ini $(top_srcdir)/docs/suite.md

.PHONY: suite-page

bench: all
	$(top_srcdir)/scripts/bench.py ./pjsim --java $(JAVA) $(BENCH_FLAGS)

.PHONY: bench
