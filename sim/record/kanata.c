/* The core says what each stage holds, not which group that is, so groups are followed from stage to stage by pc. */
#include "sim/record/kanata.h"

#include <inttypes.h>

#include "cpu/disassemble.h"
#include "sim/guest/places.h"

enum { STAGE_LANE, STALL_LANE };
enum { LABEL_TEXT, TOOLTIP_TEXT };
enum { SHOWN_CODE_BYTES = 256 };

static const char stage_letters[CPU_STAGE_COUNT] = "FDRECW";

typedef struct {
    bool is_there;
    bool has_row;
    uint64_t id;
    CpuStage group;
} Flight;

struct Kanata {
    FILE *out;
    const Guest *guest;
    uint64_t cycle, logged_cycle;
    uint64_t rows, retired;
    bool has_started, is_following, is_flushing;
    Flight flights[CPU_STAGE_COUNT]; /* F holds the wait for a group that is not yet known */
    CpuStall stall;                  /* the one open, or CPU_STALL_COUNT */
    uint64_t stalled_id;
};

Kanata *kanata_new(FILE *out, const Guest *guest) {
    Kanata *kanata = g_new(Kanata, 1);
    *kanata = (Kanata){out, guest, .stall = CPU_STALL_COUNT};
    fputs("Kanata\t0004\n", out);
    return kanata;
}

void kanata_free(Kanata *kanata) { g_free(kanata); }

/* Starts a line, after moving the log's clock on if need be. */
static FILE *command(Kanata *kanata, char letter, uint64_t id) {
    if (!kanata->has_started) {
        fprintf(kanata->out, "C=\t%" PRIu64 "\n", kanata->cycle);
    } else if (kanata->cycle != kanata->logged_cycle) {
        fprintf(kanata->out, "C\t%" PRIu64 "\n", kanata->cycle - kanata->logged_cycle);
    }
    kanata->has_started = true;
    kanata->logged_cycle = kanata->cycle;
    fprintf(kanata->out, "%c\t%" PRIu64 "\t", letter, id);
    return kanata->out;
}

static void put_text(Kanata *kanata, const Flight *flight, int kind, const char *text) {
    g_autofree char *one_field = g_strdelimit(g_strdup(text), "\t\r\n", ' ');
    fprintf(command(kanata, 'L', flight->id), "%d\t%s\n", kind, one_field);
}

static void describe_group(Kanata *kanata, const Flight *flight) {
    uint32_t pc = flight->group.pc;
    g_autoptr(GString) label = g_string_new(NULL);
    g_string_printf(label, "%08x: %s", pc, flight->group.is_trap_entry ? "trap entry" : "");
    for (unsigned i = 0; i < flight->group.size && !flight->group.is_trap_entry; i++) {
        uint8_t code[SHOWN_CODE_BYTES];
        cpu_peek_bytes(kanata->guest->cpu, pc, code, sizeof code);
        Disassembly instruction = disassemble(code, sizeof code, pc);
        g_string_append_printf(label, "%s%s", i ? "; " : "", instruction.text);
        pc += instruction.length;
    }
    g_autofree char *place = describe_pc(kanata->guest->image, flight->group.pc);
    put_text(kanata, flight, LABEL_TEXT, label->str);
    put_text(kanata, flight, TOOLTIP_TEXT, place);
}

static void start_stage(Kanata *kanata, const Flight *flight, CpuStageName stage) {
    fprintf(command(kanata, 'S', flight->id), "%d\t%c\n", STAGE_LANE, stage_letters[stage]);
}

static void open_row(Kanata *kanata, Flight *flight, CpuStageName stage) {
    const Guest *guest = kanata->guest;
    flight->has_row = true;
    flight->id = kanata->rows++;
    fprintf(command(kanata, 'I', flight->id), "%" PRIu64 "\t%u\n", flight->id,
            GUEST_FIELD(guest, guest_thread(guest), Thread, id));
    if (stage != CPU_STAGE_F) {
        describe_group(kanata, flight);
    }
    start_stage(kanata, flight, stage);
}

static void end_stall(Kanata *kanata) {
    if (kanata->stall != CPU_STALL_COUNT) {
        fprintf(command(kanata, 'E', kanata->stalled_id), "%d\t%s\n", STALL_LANE, cpu_stall_name(kanata->stall));
        kanata->stall = CPU_STALL_COUNT;
    }
}

/* A group that leaves the pipeline from any stage but the last was thrown away. */
static void end_flight(Kanata *kanata, Flight *flight, CpuStageName stage) {
    if (flight->has_row) {
        if (kanata->stalled_id == flight->id) {
            end_stall(kanata);
        }
        if (stage == CPU_STAGE_F) {
            put_text(kanata, flight, LABEL_TEXT, "(fetch)");
        }
        fprintf(command(kanata, 'E', flight->id), "%d\t%c\n", STAGE_LANE, stage_letters[stage]);
        fprintf(command(kanata, 'R', flight->id), "%" PRIu64 "\t%d\n", kanata->retired, stage != CPU_STAGE_W);
        kanata->retired += stage == CPU_STAGE_W;
    }
    *flight = (Flight){0};
}

static bool is_same_group(const Flight *flight, const CpuStage *seen) {
    return flight->is_there && flight->group.pc == seen->pc && flight->group.is_trap_entry == seen->is_trap_entry;
}

/* Takes from `before` the group that is now in `stage`. The early steps of microcode reach C with no group. */
static Flight follow(Kanata *kanata, Flight *before, const CpuStage *seen, CpuStageName stage) {
    bool stays = is_same_group(&before[stage], seen) && stage != CPU_STAGE_W &&
                 (stage != CPU_STAGE_D || before[stage].group.held);
    bool arrives = stage == CPU_STAGE_D ? !stays : is_same_group(&before[stage - 1], seen);
    if (!arrives && !stays) {
        return (Flight){.is_there = !kanata->is_following || (stage == CPU_STAGE_R && seen->is_trap_entry),
                        .group = *seen};
    }
    Flight flight = before[stage - arrives];
    before[stage - arrives] = (Flight){0};
    flight.is_there = true;
    flight.group = *seen;
    if (arrives && flight.has_row) {
        if (stage == CPU_STAGE_D) {
            describe_group(kanata, &flight);
        }
        start_stage(kanata, &flight, stage);
    }
    return flight;
}

/* A stall is drawn on the group that causes it, or else on the next one to reach E. */
static void show_stall(Kanata *kanata, const CpuStages *stages) {
    int stage = stages->stages[CPU_STAGE_C].held && kanata->flights[CPU_STAGE_C].has_row ? CPU_STAGE_C : CPU_STAGE_E;
    while (stage > CPU_STAGE_F && !kanata->flights[stage].has_row) {
        stage--;
    }
    const Flight *flight = &kanata->flights[stage];
    CpuStall stall = flight->has_row ? stages->stall : CPU_STALL_COUNT;
    if (stall != kanata->stall || flight->id != kanata->stalled_id) {
        end_stall(kanata);
        kanata->stall = stall;
        kanata->stalled_id = flight->id;
        if (stall != CPU_STALL_COUNT) {
            fprintf(command(kanata, 'S', flight->id), "%d\t%s\n", STALL_LANE, cpu_stall_name(stall));
        }
    }
}

void kanata_add(Kanata *kanata, const CpuStages *stages, bool admitted) {
    Flight now[CPU_STAGE_COUNT] = {0}, *before = kanata->flights;
    kanata->cycle = stages->cycle;
    for (CpuStageName stage = CPU_STAGE_D; stage < CPU_STAGE_COUNT; stage++) {
        if (stages->stages[stage].size) {
            now[stage] = follow(kanata, before, &stages->stages[stage], stage);
        }
    }
    if (!now[CPU_STAGE_D].is_there && !stages->jumps && !stages->flushes) {
        now[CPU_STAGE_F] = before[CPU_STAGE_F];
        now[CPU_STAGE_F].is_there = true;
        before[CPU_STAGE_F] = (Flight){0};
    }
    for (int stage = CPU_STAGE_W; stage >= CPU_STAGE_F; stage--) {
        end_flight(kanata, &before[stage], stage);
        before[stage] = now[stage];
        if (admitted && now[stage].is_there && !now[stage].has_row) {
            open_row(kanata, &before[stage], stage);
        }
    }
    kanata->is_following = true;
    kanata->is_flushing = stages->flushes;
    show_stall(kanata, stages);
}

void kanata_break(Kanata *kanata) {
    /* The core has already counted a group that is leaving C, such as the one that ends the run. */
    Flight *flights = kanata->flights;
    if (flights[CPU_STAGE_C].has_row && !flights[CPU_STAGE_C].group.held && !kanata->is_flushing) {
        kanata->cycle++;
        end_flight(kanata, &flights[CPU_STAGE_W], CPU_STAGE_W);
        flights[CPU_STAGE_W] = flights[CPU_STAGE_C];
        flights[CPU_STAGE_C] = (Flight){0};
        start_stage(kanata, &flights[CPU_STAGE_W], CPU_STAGE_W);
    }
    kanata->cycle += kanata->is_following;
    for (int stage = CPU_STAGE_W; stage >= CPU_STAGE_F; stage--) {
        if (kanata->flights[stage].has_row && stage != CPU_STAGE_W) {
            put_text(kanata, &kanata->flights[stage], TOOLTIP_TEXT, " (the log stops here)");
        }
        end_flight(kanata, &kanata->flights[stage], stage);
    }
    kanata->is_following = false;
}
