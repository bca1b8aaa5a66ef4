/* The pipeline as a chart: a row for each group of instructions, and a column for each of the last few cycles. */
#include "frontends/debug/commands.h"
#include "frontends/debug/views.h"

enum { USUAL_CYCLES = 12, MOST_CYCLES = 64, LABEL_WIDTH = 44, NO_ROW = -1 };

typedef struct {
    CpuStage group;
    bool is_shown;
    char cells[MOST_CYCLES]; /* 0 where it is in no stage */
} Row;

typedef struct {
    uint64_t first, last; /* cycles */
    GArray *rows;
    CpuStages latest;
    int row_in[CPU_STAGE_COUNT]; /* in the latest cycle */
} Chart;

static bool is_same_group(const CpuStage *a, const CpuStage *b) {
    return a->size && a->pc == b->pc && a->is_trap_entry == b->is_trap_entry;
}

/* A group was held where it is, or has come from the stage before. */
static int row_for(Chart *chart, const CpuStages *now, int stage) {
    const CpuStage *group = &now->stages[stage], *before = chart->latest.stages;
    bool was_squashed = stage == CPU_STAGE_D && (chart->latest.jumps || chart->latest.flushes);
    if (before[stage].held && is_same_group(&before[stage], group) && !was_squashed) {
        return chart->row_in[stage];
    }
    if (stage > CPU_STAGE_D && is_same_group(&before[stage - 1], group)) {
        return chart->row_in[stage - 1];
    }
    g_array_append_val(chart->rows, ((Row){.group = *group}));
    return (int)chart->rows->len - 1;
}

/* The cycles before the first serve to tell which group is which. */
static void add_cycle(void *context, const CpuStages *now) {
    Chart *chart = context;
    if (now->cycle > chart->last) {
        return;
    }
    int rows[CPU_STAGE_COUNT];
    size_t column = now->cycle - chart->first;
    for (int stage = CPU_STAGE_W; stage >= CPU_STAGE_D; stage--) {
        rows[stage] = now->stages[stage].size ? row_for(chart, now, stage) : NO_ROW;
        Row *row = rows[stage] == NO_ROW ? NULL : &g_array_index(chart->rows, Row, rows[stage]);
        /* Microcode is in several stages at once; E is the one that tells most. */
        if (row && now->cycle >= chart->first && row->cells[column] != 'E') {
            row->is_shown = true;
            row->cells[column] = "FDRECW"[stage];
            row->group = now->stages[stage];
        }
    }
    for (int stage = CPU_STAGE_D; stage <= CPU_STAGE_W; stage++) {
        chart->row_in[stage] = rows[stage];
    }
    chart->latest = *now;
}

static void fill_chart(Debugger *debugger, Chart *chart) {
    Cpu *cpu = debugger->cpu;
    /* A run stops between groups, which may be long. */
    uint64_t lead = 1;
    do {
        lead *= MOST_CYCLES;
        timeline_go_to_cycle(debugger->timeline, chart->first - MIN(lead, chart->first));
    } while (cpu_cycle(cpu) + 1 >= chart->first && lead < chart->first);
    timeline_lend(debugger->timeline);
    cpu_observe(cpu, &(CpuObserver){chart, .cycle = add_cycle});
    cpu_run(cpu, chart->last + 1);
    cpu_unobserve(cpu, chart);
    come_back(debugger);
}

static char *group_text(const Cpu *cpu, const CpuStage *group) {
    GString *text = g_string_new(group->is_trap_entry ? "(trap entry)" : "");
    for (uint32_t i = 0, pc = group->pc; !group->is_trap_entry && i < group->size; i++) {
        Disassembly instruction = instruction_at(cpu, pc);
        g_string_append_printf(text, "%s%s", i ? "; " : "", instruction.text);
        pc += instruction.length;
    }
    if (text->len > LABEL_WIDTH) {
        g_string_append(g_string_truncate(text, LABEL_WIDTH - 3), "...");
    }
    return g_string_free(text, false);
}

static void show_row(Debugger *debugger, const Row *row, size_t columns) {
    g_autofree char *label = group_text(debugger->cpu, &row->group);
    g_autoptr(GString) line = g_string_new(NULL);
    g_string_printf(line, "0x%08x %-*s", row->group.pc, LABEL_WIDTH, label);
    for (size_t i = 0; i < columns; i++) {
        bool was_dropped = !row->cells[i] && i > 0 && row->cells[i - 1] && row->cells[i - 1] != 'W';
        g_string_append_printf(line, "  %c", row->cells[i] ? row->cells[i] : was_dropped ? 'x' : ' ');
    }
    say(debugger, "%s\n", g_strchomp(line->str));
}

static void show_state(Debugger *debugger, const CpuStages *now) {
    static const char *const bus[] = {
        [CPU_BUS_FREE] = "is free", [CPU_BUS_DATA] = "moves data", [CPU_BUS_CODE] = "fetches code"};
    say(debugger, "Now: %s%s; F is at 0x%08x with %u bytes buffered; the bus %s\n",
        now->stall == CPU_STALL_COUNT ? "a group leaves E" : "stalled for ",
        now->stall == CPU_STALL_COUNT ? "" : cpu_stall_name(now->stall), now->stages[CPU_STAGE_F].pc,
        now->buffered_bytes, bus[now->bus]);
}

bool do_pipeline(Debugger *debugger, const char *text, GError **error) {
    uint64_t columns, now = debugger->position.cycle;
    if (!parse_count(text, USUAL_CYCLES, &columns, error)) {
        return false;
    }
    if (columns > MOST_CYCLES) {
        return refuse(error, "the chart holds at most %d cycles", MOST_CYCLES);
    }
    columns = MIN(columns, now + 1);
    g_autoptr(GArray) rows = g_array_new(false, false, sizeof(Row));
    Chart chart = {.first = now + 1 - columns, .last = now, .rows = rows, .latest.cycle = UINT64_MAX};
    fill_chart(debugger, &chart);
    say(debugger, "%*s", LABEL_WIDTH + 11, "cycle");
    for (uint64_t cycle = chart.first; cycle <= now; cycle++) {
        say(debugger, " %02u", (unsigned)(cycle % 100));
    }
    say(debugger, "\n");
    for (guint i = 0; i < rows->len; i++) {
        if (g_array_index(rows, Row, i).is_shown) {
            show_row(debugger, &g_array_index(rows, Row, i), columns);
        }
    }
    if (chart.latest.cycle == now) {
        show_state(debugger, &chart.latest);
    } else {
        say(debugger, "Now: the core %s\n", timeline_at_end(debugger->timeline) ? "has stopped" : "is asleep");
    }
    return true;
}
