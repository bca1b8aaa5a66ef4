libpjsim_a_SOURCES += gcunit/gcunit.c gcunit/gcunit.h
