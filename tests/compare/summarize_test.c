/* summarize, on rows whose answers can be worked out on paper. */
#include "tests/sim/support.h"

/* Under trap, "a" takes twice the baseline's cycles and the other program eight times, in each of two layouts. */
static void write_rows(void) {
    new_folder();
    EXPECT_SHELL(
        0, "",
        "row() { printf '{\"run\":\"r%%016x\",\"inputs\":\"i%%s\",\"format\":1,\"program\":[\"%%s\"],\"arguments\":[],"
        "\"config\":{\"barrier\":\"%%s\",\"layout_seed\":%%s,\"heap\":%%s},\"ending\":\"exited\",\"exit_status\":%%s,"
        "\"cycles\":%%s,\"accounts\":{\"collector\":10,\"idle\":0},\"barrier\":{\"assignments\":10},\"error\":null}\\n'"
        " "
        "$((++n)) \"$@\"; }\n"
        "{ row 1 a none 1 65536 0 100; row 1 a none 2 65536 0 300; row 1 a trap 1 65536 0 200; row 1 a trap 2 65536 0 "
        "600\n"
        "row 1 '=b<' none 1 131072 0 100; row 1 '=b<' none 2 131072 0 100\n"
        "row 1 '=b<' trap 1 131072 0 800; row 1 '=b<' trap 2 131072 0 800; } >rows.jsonl\n"
        "{ row 1 c none 1 65536 0 100; row 1 c trap 1 65536 1 5; } >failed.jsonl; row 2 a trap 1 65536 0 500 "
        ">newer.jsonl");
}

TEST(summarize, gives_means_intervals_and_geometric_means) {
    write_rows();
    EXPECT_SHELL(0, "metric,program,barrier,runs,failed,mean,low,high,ratio,ratio_low,ratio_high\n",
                 "pjsim summarize rows.jsonl --metric cycles,added -o means.csv && cat means.csv");
    g_autofree char *means = file_text("means.csv");
    EXPECT_CONTAINS(means, "cycles,a,trap,2,0,400,-2141.24094723,2941.24094723,2,2,2\n");
    EXPECT(g_regex_match_simple("\ncycles,geometric mean,trap,4,0,526.429[0-9,.e+]*,4,4,4\n", means, 0, 0));
    EXPECT_CONTAINS(means, "added,mean,trap,4,0,45,");
    EXPECT(!g_regex_match_simple(",\"?=", means, 0, 0));
    EXPECT_SHELL(0, "0.250 to 0.250", "pjsim summarize rows.jsonl --baseline barrier=TRAP");
    EXPECT_SHELL(0, "=b&lt;",
                 "pjsim summarize rows.jsonl -o chart.svg && python3 -c \"import xml.dom.minidom as x; "
                 "x.parse('chart.svg')\" && cat chart.svg");
}

TEST(summarize, leaves_out_what_would_mislead) {
    write_rows();
    EXPECT_SHELL(0, "1 failed", "pjsim summarize rows.jsonl failed.jsonl");
    EXPECT_SHELL(0, "4.000 to 4.000", "pjsim summarize rows.jsonl failed.jsonl");
    EXPECT_SHELL(0, "cycles,a,trap,1,0,500,", "pjsim summarize rows.jsonl newer.jsonl --format csv");
    EXPECT_SHELL(2, "no run has a number at 'cycle'", "pjsim summarize rows.jsonl --metric cycle");
    EXPECT_SHELL(2, "no run has --barrier split", "pjsim summarize rows.jsonl --baseline barrier=split");
    EXPECT_SHELL(2, "needs a baseline", "pjsim summarize newer.jsonl --metric added");
    EXPECT_SHELL(2, "would overwrite", "pjsim summarize rows.jsonl -o rows.jsonl");
}
