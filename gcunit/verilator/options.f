// How every unit is Verilated, shipped or not.
--cc --trace --no-timing --assert
--timescale-override 1ns/1ns
// Unset registers start at 0, so that runs repeat.
--x-initial fast --x-assign 0
-Wno-fatal -Werror-MULTITOP
