libpjsim_a_SOURCES += sim/pjsim.h sim/version.c sim/error.c sim/error.h
libpjsim_a_SOURCES += sim/output_file.c sim/output_file.h
libpjsim_a_SOURCES += sim/options/config.c sim/options/config.h sim/options/options.h
libpjsim_a_SOURCES += sim/options/table.c sim/options/values.c
libpjsim_a_SOURCES += sim/options/numbers.c sim/options/numbers.h sim/options/suggest.c sim/options/suggest.h
libpjsim_a_SOURCES += sim/machine.c sim/machine.h
libpjsim_a_SOURCES += sim/load/program.c sim/load/program.h sim/load/settings.c sim/load/settings.h
libpjsim_a_SOURCES += sim/load/workloads.c sim/load/workloads.h sim/load/patch.c sim/load/patch.h
libpjsim_a_SOURCES += sim/guest/guest.c sim/guest/guest.h sim/guest/places.c sim/guest/places.h
libpjsim_a_SOURCES += sim/guest/stack.c sim/guest/stack.h
include sim/guest/Makefile.inc
libpjsim_a_SOURCES += sim/measure/figures.c sim/measure/figures.h sim/options/describe.c sim/options/describe.h
libpjsim_a_SOURCES += sim/observe/probes.h sim/observe/watcher.c sim/observe/watcher.h sim/observe/user.c
libpjsim_a_SOURCES += sim/record/recorders.c sim/record/recorders.h sim/record/exports.c sim/record/exports.h
libpjsim_a_SOURCES += sim/record/profile.c sim/record/profile.h
libpjsim_a_SOURCES += sim/record/kanata.c sim/record/kanata.h
libpjsim_a_SOURCES += sim/measure/accounts.c sim/measure/accounts.h sim/measure/tally.c sim/measure/tally.h
libpjsim_a_SOURCES += sim/measure/statistics.c sim/measure/statistics.h
libpjsim_a_SOURCES += sim/check/rules.c sim/check/rules.h sim/check/checker.c sim/check/checker.h
libpjsim_a_SOURCES += sim/check/debts.c sim/check/debts.h
libpjsim_a_SOURCES += sim/check/reach.c sim/check/reach.h sim/check/misses.c sim/check/misses.h sim/check/word_map.h
libpjsim_a_SOURCES += sim/check/inferred.c sim/check/inferred.h

libpjsim_a_SOURCES += sim/gcunit/unit.c sim/gcunit/unit.h sim/gcunit/socket.c sim/gcunit/socket.h
libpjsim_a_SOURCES += sim/gcunit/verilog.c sim/gcunit/verilog.h sim/gcunit/port_check.c sim/gcunit/port_check.h

libpjsim_a_SOURCES += sim/share.c sim/share.h

libpjsim_a_SOURCES += sim/retire_trace.c sim/retire_trace.h
libpjsim_a_SOURCES += sim/board/board.c sim/board/board.h sim/board/devices.h sim/board/console.c sim/board/input.c
libpjsim_a_SOURCES += sim/board/cycle_counter.c sim/board/exit_port.c sim/board/timer.c
