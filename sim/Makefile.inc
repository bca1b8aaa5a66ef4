library_sources += sim/pjsim.h sim/util/version.c sim/util/error.c sim/util/error.h
library_sources += sim/util/output_file.c sim/util/output_file.h
library_sources += sim/options/config.c sim/options/config.h sim/options/options.h
library_sources += sim/options/plugins.c sim/options/plugins.h sim/options/table.c sim/options/values.c sim/options/command_flags.h
library_sources += sim/options/numbers.c sim/options/numbers.h sim/options/suggest.c sim/options/suggest.h
library_sources += sim/machine/live_data.c sim/machine/live_data.h sim/machine/busy_code.c sim/machine/busy_code.h
library_sources += sim/machine/rehearsal.c sim/machine/rehearsal.h
library_sources += sim/measure/added.h sim/measure/interval.c sim/measure/interval.h
library_sources += sim/machine/machine.c sim/machine/machine.h sim/machine/statistics.c sim/machine/user_observers.c
library_sources += sim/load/alignment.c sim/load/alignment.h
library_sources += sim/load/program.c sim/load/program.h sim/load/settings.c sim/load/settings.h
library_sources += sim/load/inputs.c sim/load/inputs.h sim/load/overwrites.c sim/load/overwrites.h
library_sources += sim/load/flat_image.c sim/load/flat_image.h
library_sources += sim/load/workloads.c sim/load/workloads.h sim/load/combination.c sim/load/combination.h sim/load/patch.c sim/load/patch.h
library_sources += sim/guest/guest.c sim/guest/guest.h sim/guest/places.c sim/guest/places.h
library_sources += sim/guest/stack.c sim/guest/stack.h
include sim/guest/Makefile.inc
include sim/observe/Makefile.inc
include sim/shadow/Makefile.inc
include sim/check/Makefile.inc
library_sources += sim/measure/figures.c sim/measure/figures.h sim/options/describe.c sim/options/describe.h
library_sources += sim/record/recorders.c sim/record/recorders.h sim/record/exports.c sim/record/exports.h
library_sources += sim/record/profile.c sim/record/profile.h sim/record/lives.c sim/record/lives.h
library_sources += sim/record/kanata.c sim/record/kanata.h
library_sources += sim/measure/tally.c sim/measure/tally.h
library_sources += sim/measure/statistics.c sim/measure/statistics.h

library_sources += sim/gcunit/unit.c sim/gcunit/unit.h sim/gcunit/socket.c sim/gcunit/socket.h
library_sources += sim/gcunit/verilog.c sim/gcunit/verilog.h sim/gcunit/port_check.c sim/gcunit/port_check.h

library_sources += sim/util/share.c sim/util/share.h

library_sources += sim/record/retire_trace.c sim/record/retire_trace.h
library_sources += sim/board/board.c sim/board/board.h sim/board/devices.h sim/board/console.c sim/board/input.c
library_sources += sim/board/cycle_counter.c sim/board/exit_port.c sim/board/timer.c sim/board/files.c
library_sources += sim/files/volume.c sim/files/volume.h sim/files/nodes.c sim/files/nodes.h sim/files/handles.c
library_sources += sim/files/saving.c sim/files/saving.h sim/machine/files.c sim/machine/files.h
