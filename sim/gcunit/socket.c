#include "sim/gcunit/socket.h"

#include "firmware/include/pj/board.h"
#include "sim/util/error.h"

enum { WORD_BYTES = 4 };

struct UnitSocket {
    Cpu *cpu;
    UnitPlug plug;
    GcUnitModel model;
    uint64_t next_cycle; /* the core's count lags and stands still within a store, but the unit's time must move on */
    char *failure;
    bool disagreed;
    GArray *tape; /* GcUnitPinsOut of every clock, or NULL */
    size_t tape_position;
};

static void fail(UnitSocket *socket, char *text) {
    if (socket->failure) {
        g_free(text);
        return;
    }
    socket->failure = text;
    cpu_stop(socket->cpu);
}

static GcUnitPinsOut outputs_that_matter(const GcUnitPinsIn *in, const GcUnitPinsOut *out) {
    if (!in->store) {
        return (GcUnitPinsOut){.reg_out = in->reset || in->reg_write ? 0 : out->reg_out};
    }
    return (GcUnitPinsOut){.trap = out->stall ? 0 : out->trap,
                           .stall = out->stall,
                           .mem_write = out->mem_write,
                           .mem_address = out->mem_write ? out->mem_address : 0,
                           .mem_data = out->mem_write ? out->mem_data : 0};
}

char *unit_pins_difference(const GcUnitPinsIn *in, const GcUnitPinsOut *verilog, const GcUnitPinsOut *model) {
    GcUnitPinsOut a = outputs_that_matter(in, verilog), b = outputs_that_matter(in, model);
#define X(name, width)                                                                                                 \
    if (a.name != b.name) {                                                                                            \
        return g_strdup_printf(#name " is %#x in Verilog and %#x in C", a.name, b.name);                               \
    }
    GCUNIT_OUTPUTS(X)
#undef X
    return NULL;
}

static void compare_with_model(UnitSocket *socket, const GcUnitPinsIn *in, const GcUnitPinsOut *out) {
    GcUnitPinsOut expected = gcunit_clock(&socket->model, in);
    g_autofree char *difference = unit_pins_difference(in, out, &expected);
    if (!difference || socket->failure) {
        return;
    }
    g_autofree char *when = in->store
                                ? g_strdup_printf("holder 0x%08x, value 0x%08x, slot 0x%08x, gc_config 0x%08x, gce %u",
                                                  in->holder, in->value, in->slot, in->gc_config, in->gce)
                                : g_strdup_printf("reg_index %u", in->reg_index);
    socket->disagreed = true;
    fail(socket, g_strdup_printf("lockstep failed: %s (%s)", difference, when));
}

static GcUnitPinsOut clock_unit(UnitSocket *socket, const GcUnitPinsIn *in) {
    if (!socket->plug.clock) {
        return gcunit_clock(&socket->model, in);
    }
    GcUnitPinsOut out = {0};
    if (socket->failure) {
        return out;
    }
    uint64_t cycle = MAX(socket->next_cycle, cpu_cycle(socket->cpu));
    socket->next_cycle = cycle + 1;
    const char *problem = socket->plug.clock(socket->plug.unit, cycle, in, &out);
    if (problem) {
        fail(socket, g_strdup_printf("the barrier unit stopped: %s", problem));
    } else if (socket->plug.lockstep) {
        compare_with_model(socket, in, &out);
    }
    return socket->failure ? (GcUnitPinsOut){0} : out;
}

static GcUnitPinsOut tick(UnitSocket *socket, const GcUnitPinsIn *in) {
    if (!socket->tape) {
        return clock_unit(socket, in);
    }
    if (socket->tape_position == socket->tape->len) {
        GcUnitPinsOut out = clock_unit(socket, in);
        g_array_append_val(socket->tape, out);
    }
    return g_array_index(socket->tape, GcUnitPinsOut, socket->tape_position++);
}

/* The chip has one line for the barrier's trap, so there every cause raises that. */
static uint8_t trap_type(UnitSocket *socket, uint32_t code) {
    static const uint8_t types[] = {
        [GCUNIT_PASS] = TRAP_NONE,
        [GCUNIT_NOTIFY] = TRAP_GC_NOTIFY,
        [GCUNIT_NOTIFY_0] = TRAP_GC_NOTIFY_0,
        [GCUNIT_NOTIFY_1] = TRAP_GC_NOTIFY_1,
        [GCUNIT_NOTIFY_1_0] = TRAP_GC_NOTIFY_1_0,
    };
    if (code < G_N_ELEMENTS(types)) {
        return code && socket->plug.design == GCUNIT_DESIGN_CHIP ? TRAP_GC_NOTIFY : types[code];
    }
    if (code == GCUNIT_LOG_FULL && socket->plug.design == GCUNIT_DESIGN_LOGGING) {
        return TRAP_GC_LOG_FULL;
    }
    fail(socket, g_strdup_printf("the barrier unit asked for trap %u, which %s", code,
                                 code == GCUNIT_LOG_FULL ? "needs --barrier logging" : "does not exist"));
    return TRAP_NONE;
}

static void add_write(UnitSocket *socket, const GcUnitPinsOut *out, CpuUnitDecision *decision) {
    if (decision->write_count == CPU_UNIT_WRITES) {
        fail(socket, g_strdup_printf("the barrier unit wrote more than %d words for one store", CPU_UNIT_WRITES));
    } else if (out->mem_address % WORD_BYTES) {
        fail(socket, g_strdup_printf("the barrier unit wrote to 0x%08x, which is not aligned", out->mem_address));
    } else {
        decision->writes[decision->write_count].address = out->mem_address;
        decision->writes[decision->write_count++].word = out->mem_data;
    }
}

/* The data cache charges for a clock that writes, so only the other stalled clocks are counted here. */
static void decide(void *context, const CpuReferenceStore *store, CpuUnitDecision *decision) {
    UnitSocket *socket = context;
    const GcUnitPinsIn in = {.store = true,
                             .is_static = store->opcode == OP_aputstatic_quick,
                             .holder = store->seen.holder,
                             .value = store->seen.value,
                             .slot = store->slot,
                             .gc_config = store->seen.config,
                             .gce = store->seen.page_check};
    GcUnitPinsOut out;
    do {
        out = tick(socket, &in);
        if (out.mem_write) {
            add_write(socket, &out, decision);
        } else if (out.stall && ++decision->stall_cycles == GCUNIT_LONGEST_STALL) {
            fail(socket, g_strdup_printf("the barrier unit has stalled one store for %d cycles", GCUNIT_LONGEST_STALL));
        }
    } while (out.stall && !socket->failure);
    decision->causes = gcunit_causes(socket->plug.cars, &store->seen);
    decision->trap = socket->failure ? TRAP_NONE : trap_type(socket, out.trap);
}

static uint32_t register_index(uint32_t address) { return (address - BOARD_UNIT) / WORD_BYTES; }

static uint32_t read_register(void *context, uint32_t address, G_GNUC_UNUSED unsigned bytes) {
    return tick(context, &(GcUnitPinsIn){.reg_index = register_index(address)}).reg_out;
}

static void write_register(void *context, uint32_t address, G_GNUC_UNUSED unsigned bytes, uint32_t value) {
    tick(context, &(GcUnitPinsIn){.reg_write = true, .reg_index = register_index(address), .reg_in = value});
}

UnitSocket *unit_socket_new(Cpu *cpu, const UnitPlug *plug, GError **error) {
    UnitSocket *socket = g_new(UnitSocket, 1);
    *socket = (UnitSocket){.cpu = cpu, .plug = *plug, .model = {.design = plug->design, .cars = plug->cars}};
    tick(socket, &(GcUnitPinsIn){.reset = true});
    CpuDevice registers = {.base = BOARD_UNIT,
                           .bytes = BOARD_UNIT_REGISTERS * WORD_BYTES,
                           .context = socket,
                           .read = read_register,
                           .write = write_register};
    cpu_detach(cpu, BOARD_UNIT);
    if (socket->failure || !cpu_attach(cpu, &registers)) {
        refuse(error, "%s", socket->failure ? socket->failure : "the bus has no room for the barrier unit");
        unit_socket_free(socket);
        return NULL;
    }
    cpu_set_unit(cpu, &(CpuUnit){socket, decide, &socket->model, sizeof socket->model});
    return socket;
}

void unit_socket_keep_tape(UnitSocket *socket) {
    socket->tape = g_array_new(false, false, sizeof(GcUnitPinsOut));
    cpu_set_unit(socket->cpu, &(CpuUnit){socket, decide, &socket->tape_position, sizeof socket->tape_position});
}

void unit_socket_free(UnitSocket *socket) {
    if (socket) {
        g_clear_pointer(&socket->tape, g_array_unref);
        g_free(socket->failure);
        g_free(socket);
    }
}

const char *unit_socket_failure(const UnitSocket *socket) { return socket->failure; }

bool unit_socket_disagreed(const UnitSocket *socket) { return socket->disagreed; }
