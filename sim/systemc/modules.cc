// The SystemC modules. They share a file because SystemC's headers take far longer to compile than they do.
#define SC_INCLUDE_DYNAMIC_PROCESSES
#include "sim/systemc/pjsim_systemc.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <tlm_utils/tlm_quantumkeeper.h>

#include "sim/systemc/bridge.h"

namespace pjsim {

using namespace sc_core;

namespace {

constexpr unsigned WORD_BYTES = 4, COPIED_WORDS = 1 << 12;
// Linking a program runs LLVM, on the thread's own stack.
constexpr size_t STACK_BYTES = 32 << 20;
// Two cores that each waited for the other's deltas would wait for ever.
constexpr int MOST_DELTAS = 16;

void report(const sc_object &module, const std::string &problem) {
    SC_REPORT_ERROR("pjsim", (std::string(module.name()) + ": " + problem).c_str());
}

std::vector<const char *> c_strings(const std::vector<std::string> &strings) {
    std::vector<const char *> pointers(strings.size() + 1);
    std::transform(strings.begin(), strings.end(), pointers.begin(), [](auto &text) { return text.c_str(); });
    return pointers;
}

void prepare(tlm::tlm_generic_payload &payload, bool is_write, uint32_t address, void *data, size_t bytes) {
    payload.set_command(is_write ? tlm::TLM_WRITE_COMMAND : tlm::TLM_READ_COMMAND);
    payload.set_address(address);
    payload.set_data_ptr(static_cast<unsigned char *>(data));
    payload.set_data_length(bytes);
    payload.set_streaming_width(bytes);
}

std::string hex(uint32_t address) {
    char text[sizeof "0x12345678"];
    snprintf(text, sizeof text, "0x%08x", address);
    return text;
}

} // namespace

class Core::Driver {
  public:
    sc_event finished;
    UnitWires *wires = nullptr;

    Driver(Core &core, const PjsimConfig *config, Program program, const sc_time &period)
        : core_(core), config_(pjsim_config_copy(config)), program_(std::move(program)), period_(period) {
        sc_spawn_options thread, on_reset;
        thread.set_stack_size(STACK_BYTES);
        sc_spawn([this] { live(); }, "run", &thread);
        on_reset.spawn_method();
        on_reset.dont_initialize();
        on_reset.set_sensitivity(&core.reset.pos());
        sc_spawn([this] { was_reset_ = true; }, "note_reset", &on_reset);
    }

    ~Driver() {
        pjsim_bridge_clear(&bridge_);
        pjsim_config_free(config_);
    }

    PjsimMachine *machine() const { return bridge_.machine; }

    // The storage may be gone already, and the target may not be asked for DMI from within this call.
    void lose_memory() {
        if (way_ == Way::DIRECT) {
            way_ = Way::LOST;
            code_may_differ_ = true;
            pjsim_bridge_move_memory(machine(), nullptr);
            pjsim_pause(machine());
        }
    }

    // Statistics read the guest's memory, even after the run.
    PjsimMachine *machine_to_inspect() {
        if (has_ended_) {
            regain_memory();
        }
        return machine();
    }

    void note_written(uint32_t address, const uint32_t *words, size_t count) {
        code_may_differ_ = true;
        if (way_ == Way::DIRECT) {
            pjsim_pause(machine());
        }
        if (way_ == Way::COPIED || way_ == Way::LINES) {
            pjsim_bridge_note_written(&bridge_, address, words, count);
        }
    }

  private:
    // How the core reaches memory. It is COPIED from when DMI is withdrawn until the instruction under way has ended.
    enum class Way { NONE, DIRECT, LOST, COPIED, LINES };

    Core &core_;
    PjsimConfig *config_;
    Program program_;
    sc_time period_, start_time_;
    tlm_utils::tlm_quantumkeeper keeper_;
    Bridge bridge_{};
    unsigned char *storage_ = nullptr;
    Way way_ = Way::NONE;
    const char *memory_problem_ = nullptr;
    unsigned boots_ = 0;
    bool was_reset_ = false, has_warned_ = false, has_ended_ = false, code_may_differ_ = false;

    // These return false after a report, which ends the process only if the platform lets it throw.
    bool fail(const std::string &problem) const {
        report(core_, problem);
        return false;
    }

    bool fail(PjsimError *error) const {
        std::string problem = pjsim_error_message(error);
        pjsim_error_free(error);
        return fail(problem);
    }

    sc_time time_of(uint64_t cycle) const { return start_time_ + sc_time::from_value(period_.value() * cycle); }
    uint64_t cycles_in(const sc_time &span) const { return (span.value() + period_.value() - 1) / period_.value(); }

    void run_ahead_to(uint64_t cycle) { keeper_.set(std::max(time_of(cycle), sc_time_stamp()) - sc_time_stamp()); }

    // Returns the cycles that the target took, by waiting or by annotation.
    uint32_t transport(tlm::tlm_generic_payload &payload) {
        sc_time asked = keeper_.get_current_time(), delay = keeper_.get_local_time();
        core_.socket->b_transport(payload, delay);
        return cycles_in(std::max(sc_time_stamp() + delay, asked) - asked);
    }

    void access(BridgeAccess &access) {
        auto *data = reinterpret_cast<unsigned char *>(access.words);
        uint32_t address = access.address;
        // TLM lays a word out in the host's byte order, which on a little-endian host mirrors the address of a part.
        if (access.bytes < WORD_BYTES && tlm::host_has_little_endianness()) {
            address ^= WORD_BYTES - access.bytes;
        } else if (access.bytes < WORD_BYTES) {
            data += WORD_BYTES - access.bytes;
        }
        tlm::tlm_generic_payload payload;
        prepare(payload, access.is_store, address, data, access.bytes);
        run_ahead_to(access.cycle);
        access.latency = transport(payload);
        access.failed = payload.is_response_error();
        regain_memory();
    }

    void clock_unit(uint64_t cycle, const GcUnitPinsIn &in, GcUnitPinsOut &out) {
        run_ahead_to(cycle);
        keeper_.sync();
#define X(name, width) wires->name = in.name;
        GCUNIT_INPUTS(X)
#undef X
        wires->clk = false;
        sc_core::wait(period_ / 2);
#define X(name, width) out.name = wires->name;
        GCUNIT_OUTPUTS(X)
#undef X
        wires->clk = true;
        sc_core::wait(period_ / 2);
        regain_memory();
    }

    // With DMI, fills and write-backs never reach the target, so a read of a word and one of a line find their cost.
    bool measure_memory() {
        uint32_t line[BRIDGE_LINE_WORDS];
        tlm::tlm_generic_payload of_word, of_line;
        prepare(of_word, false, 0, line, WORD_BYTES);
        prepare(of_line, false, 0, line, sizeof line);
        keeper_.reset();
        double first = transport(of_word), whole = transport(of_line);
        if (of_word.is_response_error() || of_line.is_response_error()) {
            return fail("the memory at address 0 must answer reads of 4 and of 16 bytes");
        }
        long next = std::lround((whole - first) / (std::size(line) - 1));
        std::string latency =
            std::to_string(std::max(std::lround(first), 1L)) + "," + std::to_string(std::max(next, 1L));
        PjsimError *error = nullptr;
        return pjsim_config_set(config_, "memory-latency", latency.c_str(), &error) || fail(error);
    }

    bool find_storage() {
        tlm::tlm_generic_payload payload;
        tlm::tlm_dmi region;
        prepare(payload, true, 0, nullptr, 0);
        if (!core_.socket->get_direct_mem_ptr(payload, region) || !region.is_read_write_allowed() ||
            region.get_start_address() != 0 || region.get_end_address() < pjsim_bridge_memory_bytes() - 1) {
            return false;
        }
        storage_ = region.get_dmi_ptr();
        way_ = Way::DIRECT;
        pjsim_bridge_move_memory(machine(), storage_);
        return true;
    }

    void copy_memory() {
        way_ = Way::COPIED;
        if (!pjsim_bridge_start_copy(&bridge_)) {
            way_ = Way::NONE;
            memory_problem_ = "the host has no memory for the core";
            return;
        }
        std::vector<uint32_t> words(COPIED_WORDS);
        for (uint32_t address = 0; address < pjsim_bridge_memory_bytes(); address += COPIED_WORDS * WORD_BYTES) {
            size_t count = std::min(core_.debug_read(address, words.data(), words.size()), words.size());
            pjsim_bridge_copy_in(&bridge_, address, words.data(), count);
            if (address == 0 && count < words.size()) {
                memory_problem_ = "the memory withdrew DMI, and cannot be read by debug transport";
                return;
            }
        }
    }

    // Whenever other code has run, and before the core does.
    void regain_memory() {
        if (way_ == Way::LOST && !find_storage()) {
            copy_memory();
        }
    }

    bool choose_way_to_memory(const std::vector<uint32_t> &image) {
        if (find_storage()) {
            return true;
        }
        way_ = Way::COPIED;
        if (!pjsim_bridge_start_copy(&bridge_)) {
            return fail("the host has no memory for the core");
        }
        pjsim_bridge_copy_in(&bridge_, 0, image.data(), image.size());
        return true;
    }

    // Between runs.
    bool memory_is_sound() {
        regain_memory();
        if (memory_problem_) {
            return fail(memory_problem_);
        }
        if (way_ == Way::COPIED) {
            way_ = Way::LINES;
            pjsim_bridge_use_lines(&bridge_);
        }
        if (way_ == Way::DIRECT) {
            if (std::exchange(code_may_differ_, false)) {
                pjsim_bridge_use_memory(machine(), storage_);
            }
            return true;
        }
        // After a reset, memory holds what the last run left.
        if (bridge_.found_change && boots_ == 1 && !std::exchange(has_warned_, true)) {
            std::string text = std::string(core_.name()) + ": the core did not write the word at " +
                               hex(bridge_.odd_address) + ". Without DMI, only a non-cacheable load sees such a word";
            SC_REPORT_WARNING("pjsim", text.c_str());
        }
        return !bridge_.found_no_memory || fail("a cache found no memory at " + hex(bridge_.odd_address));
    }

    // The gaps are written too, since after a reset they may no longer be zero.
    bool write_image() {
        std::vector<uint32_t> words((pjsim_bridge_image_bytes(machine()) + WORD_BYTES - 1) / WORD_BYTES);
        for (size_t i = 0; i < words.size(); i++) {
            words[i] = pjsim_peek(machine(), i * WORD_BYTES);
        }
        if (core_.debug_write(0, words.data(), words.size()) != words.size()) {
            return fail("the memory did not take the program's image by debug transport");
        }
        return choose_way_to_memory(words);
    }

    bool load_program() {
        auto paths = c_strings(program_.paths), arguments = c_strings(program_.arguments);
        PjsimProgram program = {paths.data(), arguments.data()};
        PjsimError *error = nullptr;
        pjsim_bridge_clear(&bridge_);
        boots_++;
        bridge_.machine = pjsim_load(config_, &program, &error);
        return machine() || fail(error);
    }

    bool connect() {
        bridge_.context = this;
        bridge_.access = [](void *self, BridgeAccess *access) { static_cast<Driver *>(self)->access(*access); };
        if (wires) {
            bridge_.clock_unit = [](void *self, uint64_t cycle, const GcUnitPinsIn *in, GcUnitPinsOut *out) {
                static_cast<Driver *>(self)->clock_unit(cycle, *in, *out);
                return static_cast<const char *>(nullptr);
            };
        }
        start_time_ = sc_time_stamp();
        PjsimError *error = nullptr;
        return pjsim_bridge_connect(&bridge_, &error) || fail(error);
    }

    void let_signals_settle() {
        for (int deltas = 0; deltas < MOST_DELTAS && sc_pending_activity_at_current_time(); deltas++) {
            sc_core::wait(SC_ZERO_TIME);
        }
    }

    void run_a_quantum() {
        sc_time span = tlm::tlm_global_quantum::instance().compute_local_quantum();
        span = core_.stops_for_events ? std::min(span, sc_time_to_pending_activity()) : span;
        pjsim_bridge_set_interrupts(machine(), core_.interrupt_level, core_.nmi, sc_pending_activity());
        pjsim_run(machine(), std::max<uint64_t>(cycles_in(span), 1));
        run_ahead_to(pjsim_cycles(machine()));
        keeper_.sync();
        let_signals_settle();
    }

    void run_program() {
        was_reset_ = has_ended_ = false;
        way_ = Way::NONE;
        memory_problem_ = nullptr;
        if (!measure_memory() || !load_program() || !write_image() || !connect()) {
            return;
        }
        while (pjsim_state(machine()) == PJSIM_PAUSED) {
            if (was_reset_ || !memory_is_sound()) {
                return;
            }
            run_a_quantum();
        }
        regain_memory();
        has_ended_ = true;
        if (memory_problem_) {
            fail(memory_problem_);
            return;
        }
        PjsimError *error = nullptr;
        if (pjsim_finish(machine(), &error) || fail(error)) {
            finished.notify(SC_ZERO_TIME);
        }
    }

    void live() {
        for (let_signals_settle();;) {
            if (core_.reset) {
                sc_core::wait(core_.reset.negedge_event());
            }
            run_program();
            if (!was_reset_) {
                sc_core::wait(core_.reset.posedge_event());
            }
        }
    }
};

Core::Core(const sc_module_name &name, const PjsimConfig *config, Program program, const sc_time &period)
    : sc_module(name) {
    if (period.value() < 2) {
        report(*this, "the clock's period must be at least twice the time resolution");
    }
    driver_ = std::make_unique<Driver>(*this, config, std::move(program), period);
    socket.register_invalidate_direct_mem_ptr(this, &Core::invalidate_memory);
}

Core::~Core() = default;

void Core::invalidate_memory(sc_dt::uint64, sc_dt::uint64) { driver_->lose_memory(); }

void Core::connect_unit(UnitWires &wires) { driver_->wires = &wires; }

const sc_event &Core::finished() const { return driver_->finished; }

PjsimMachine *Core::machine() const { return driver_->machine_to_inspect(); }

size_t Core::debug_read(uint32_t address, uint32_t *words, size_t count) {
    tlm::tlm_generic_payload payload;
    prepare(payload, false, address, words, count * WORD_BYTES);
    return socket->transport_dbg(payload) / WORD_BYTES;
}

size_t Core::debug_write(uint32_t address, const uint32_t *words, size_t count) {
    tlm::tlm_generic_payload payload;
    prepare(payload, true, address, const_cast<uint32_t *>(words), count * WORD_BYTES);
    size_t written = socket->transport_dbg(payload) / WORD_BYTES;
    driver_->note_written(address, words, written);
    return written;
}

bool VerilatedUnit::is_available() { return pjsim_bridge_has_verilator(); }

VerilatedUnit::VerilatedUnit(const sc_module_name &name, const Core &core) : sc_module(name), core_(core) {
    SC_HAS_PROCESS(VerilatedUnit);
    SC_METHOD(evaluate);
    dont_initialize();
    sensitive << clk;
#define X(name, width) sensitive << name;
    GCUNIT_INPUTS(X)
#undef X
}

void VerilatedUnit::bind(UnitWires &wires) {
    clk(wires.clk);
#define X(name, width) name(wires.name);
    GCUNIT_INPUTS(X) GCUNIT_OUTPUTS(X)
#undef X
}

void VerilatedUnit::evaluate() {
    GcUnitPinsIn in;
    GcUnitPinsOut out{};
#define X(name, width) in.name = name;
    GCUNIT_INPUTS(X)
#undef X
    auto nanoseconds = static_cast<uint64_t>(sc_time_stamp() / sc_time(1, SC_NS));
    if (const char *problem = pjsim_bridge_settle_unit(core_.machine(), nanoseconds, clk, &in, &out)) {
        report(*this, problem);
    }
#define X(name, width) name = out.name;
    GCUNIT_OUTPUTS(X)
#undef X
}

} // namespace pjsim
