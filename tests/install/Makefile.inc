pjsim_tests_SOURCES += tests/install/install_test.c
EXTRA_DIST += tests/install/use.sh tests/install/bare_system.sh

installcheck-local:
	$(top_srcdir)/tests/install/use.sh "$(DESTDIR)$(prefix)"
pjsim_tests_SOURCES += tests/install/toolchain_test.c
