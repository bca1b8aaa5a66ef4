/* scripts/check-includes, on a small tree with one fault planted at a time. */
#include "tests/sim/support.h"

static void new_tree(void) {
    new_folder();
    EXPECT_SHELL(
        0, "",
        "mkdir -p docs sim/low sim/middle sim/high cpu && touch cpu/table.h cpu/core.h sim/{low,middle,high}/own.h && "
        "printf '#include \"%%s\"\\n' sim/low/own.h cpu/table.h sim/high/own.h >sim/high/user.c && "
        "printf '%%s\\n' '| Folder | Job | May include |' '|---|---|---|' '| `cpu/` | | |' "
        "'| `sim/low/` | | `cpu/table.h` |' '| `sim/middle/` | | `sim/low` |' '| `sim/high/` | | `sim/middle` |' "
        ">docs/architecture.md");
}

TEST(layers, the_check_finds_each_kind_of_fault) {
    static const struct {
        const char *fault, *says;
    } cases[] = {
        {"echo '#include \"sim/high/own.h\"' >sim/low/up.c", "sim/low/up.c:1: sim/low/ may not include sim/high/own.h"},
        {"echo ' # include \"../high/own.h\"' >sim/low/up.h",
         "sim/low/up.h:1: sim/low/ may not include sim/high/own.h"},
        {"echo '#include \"cpu/core.h\"' >>sim/high/user.c", "sim/high/user.c:4: sim/high/ may not include cpu/core.h"},
        {"mkdir cpu/new && touch cpu/new/file.c", "cpu/new/ has no row"},
        {"sed -i 's,`cpu/table.h`,&`sim/high`,' docs/architecture.md", "md:4: sim/high has no row above this one"},
        {"sed -i 's,`cpu/table.h`,&`sim/high/own.h`,' docs/architecture.md", "sim/high/own.h has no row above"},
        {"rm -r sim/middle", "there is no sim/middle/"},
        {"sed -i 's/May include/Needs/' docs/architecture.md", "no table"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        new_tree();
        EXPECT_SHELL(0, "", "\"$SOURCES\"/scripts/check-includes .");
        EXPECT_SHELL(1, cases[i].says, "%s; \"$SOURCES\"/scripts/check-includes .", cases[i].fault);
    }
}
