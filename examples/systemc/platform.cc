// An example platform: the core, memory, a console and a timer on a TLM bus, with the barrier unit in Verilog.
//
//     pjsim-systemc [OPTIONS] PROGRAM [-- ARGUMENTS]
//
// The options are those of `pjsim run`. To build a copy of this folder:
//
//     g++ -O2 platform.cc $(pkg-config --cflags --libs pjsim-systemc)
#include <cinttypes>
#include <optional>
#include <stdexcept>

#include <pjsim_systemc.hpp>
#include <tlm_utils/tlm_quantumkeeper.h>

#include "targets.hpp"

using namespace sc_core;

namespace {

// Sends blocking transport to a device by its address, and all else to memory.
class Bus : public sc_module {
  public:
    tlm_utils::simple_target_socket<Bus> from_core{"from_core"};
    tlm_utils::simple_initiator_socket<Bus> to_memory{"to_memory"}, to_console{"to_console"}, to_timer{"to_timer"};

    explicit Bus(const sc_module_name &name) : sc_module(name) {
        from_core.register_b_transport(this, &Bus::transport);
        from_core.register_transport_dbg(this, &Bus::debug);
        from_core.register_get_direct_mem_ptr(this, &Bus::grant);
        to_memory.register_invalidate_direct_mem_ptr(this, &Bus::invalidate);
    }

  private:
    void transport(Payload &payload, sc_time &delay) {
        switch (payload.get_address() & ~3U) {
        case BOARD_CONSOLE:
        case BOARD_ERROR_CONSOLE:
        case BOARD_INPUT:
            return to_console->b_transport(payload, delay);
        case BOARD_TIMER:
        case BOARD_CYCLES_LOW:
        case BOARD_CYCLES_HIGH:
            return to_timer->b_transport(payload, delay);
        default:
            return to_memory->b_transport(payload, delay);
        }
    }
    unsigned debug(Payload &payload) { return to_memory->transport_dbg(payload); }
    bool grant(Payload &payload, tlm::tlm_dmi &region) { return to_memory->get_direct_mem_ptr(payload, region); }
    void invalidate(sc_dt::uint64 start, sc_dt::uint64 end) { from_core->invalidate_direct_mem_ptr(start, end); }
};

struct Request {
    std::unique_ptr<PjsimConfig, decltype(&pjsim_config_free)> config{pjsim_config_new(), pjsim_config_free};
    pjsim::Program program;
    // This platform's own options.
    uint64_t reset_at = 0;     // the cycle at which to reset the core once more
    uint64_t memory_mb = 1024; // with less than the whole address space the core cannot use DMI

    static uint64_t number(const std::string &name, const std::string &text, uint64_t most) {
        bool is_number = !text.empty() && text.size() < 16 && text.find_first_not_of("0123456789") == std::string::npos;
        if (!is_number || std::stoull(text) < 1 || std::stoull(text) > most) {
            throw std::runtime_error("--" + name + ": '" + text + "' is not a number from 1 to " +
                                     std::to_string(most));
        }
        return std::stoull(text);
    }

    std::string option(const std::string &name) const {
        std::unique_ptr<char, decltype(&free)> value{pjsim_config_get(config.get(), name.c_str()), free};
        return value ? value.get() : "";
    }

    void set(const std::string &name, const std::string &value) {
        PjsimError *error = nullptr;
        if (name == "reset-at") {
            reset_at = number(name, value, 1000000000000);
        } else if (name == "memory-mb") {
            memory_mb = number(name, value, 1024);
        } else if (!pjsim_config_set(config.get(), name.c_str(), value.c_str(), &error)) {
            std::string problem = pjsim_error_message(error);
            pjsim_error_free(error);
            throw std::runtime_error(problem);
        }
    }
};

class Platform : public sc_module {
  public:
    sc_signal<bool> reset{"reset"}, nmi{"nmi"};
    sc_signal<unsigned> interrupt_level{"interrupt_level"};
    pjsim::Core core;
    Bus bus{"bus"};
    Memory memory;
    Console console;
    Timer timer;
    pjsim::UnitWires wires{"wires"};
    std::optional<pjsim::VerilatedUnit> unit;

    SC_HAS_PROCESS(Platform);
    Platform(const sc_module_name &name, const Request &request, const Timing &timing)
        : sc_module(name), core("core", request.config.get(), request.program, timing.period),
          memory("memory", timing, request.memory_mb << 20), console("console", timing), timer("timer", timing),
          period_(timing.period), reset_cycle_(request.reset_at) {
        core.socket(bus.from_core);
        bus.to_memory(memory.socket);
        bus.to_console(console.socket);
        bus.to_timer(timer.socket);
        core.reset(reset);
        core.nmi(nmi);
        core.interrupt_level(interrupt_level);
        timer.reset(reset);
        timer.interrupt_level(interrupt_level);
        if (request.option("gcunit") != "c") {
            unit.emplace("unit", core);
            unit->bind(wires);
            core.connect_unit(wires);
        }
        SC_THREAD(drive_reset);
        SC_METHOD(stop);
        sensitive << core.finished();
        dont_initialize();
    }

  private:
    static constexpr int RESET_CYCLES = 1000;
    sc_time period_;
    uint64_t reset_cycle_;

    void pulse_reset() {
        reset = true;
        wait(period_ * RESET_CYCLES);
        reset = false;
    }

    void drive_reset() {
        pulse_reset();
        if (reset_cycle_) {
            wait(period_ * static_cast<double>(reset_cycle_));
            pulse_reset();
        }
    }

    void stop() { sc_pause(); }
};

Request read_command_line(char **word) {
    Request request;
    request.set("gcunit", pjsim::VerilatedUnit::is_available() ? "rtl" : "c");
    for (; *word && strcmp(*word, "--") != 0; word++) {
        if (strncmp(*word, "--", 2) != 0) {
            request.program.paths.emplace_back(*word);
            continue;
        }
        std::string name = *word + 2, present = request.option(name);
        if (size_t equals = name.find('='); equals != std::string::npos) {
            request.set(name.substr(0, equals), name.substr(equals + 1));
        } else if (present == "yes" || present == "no") {
            request.set(name, "yes");
        } else {
            request.set(name, word[1] ? *++word : "");
        }
    }
    while (*word && *++word) {
        request.program.arguments.emplace_back(*word);
    }
    return request;
}

int simulate(const Request &request) {
    std::string latency = request.option("memory-latency");
    Timing timing = {sc_time(10, SC_NS), static_cast<unsigned>(std::stoul(latency)),
                     static_cast<unsigned>(std::stoul(latency.substr(latency.find(',') + 1)))};
    tlm_utils::tlm_quantumkeeper::set_global_quantum(sc_time(1, SC_MS));
    Platform platform("platform", request, timing);
    sc_start();

    const PjsimMachine *machine = platform.core.machine();
    if (fflush(stdout) != 0 || ferror(stdout)) {
        throw std::runtime_error("cannot write standard output");
    }
    fputs(pjsim_warnings(machine), stderr);
    if (pjsim_end_reason(machine)) {
        fprintf(stderr, "pjsim-systemc: %s\n", pjsim_end_reason(machine));
    }
    fprintf(stderr, "pjsim-systemc: %" PRIu64 " cycles, ending at %s\n", pjsim_cycles(machine),
            sc_time_stamp().to_string().c_str());
    return pjsim_exit_status(machine);
}

} // namespace

int sc_main(int argc, char **argv) {
    if (argc < 2 || strcmp(argv[1], "--help") == 0) {
        fputs("usage: pjsim-systemc [OPTIONS] PROGRAM [-- ARGUMENTS]\n"
              "The options are those of `pjsim run`, --reset-at CYCLE and --memory-mb SIZE.\n",
              argc < 2 ? stderr : stdout);
        return argc < 2 ? PJSIM_EXIT_REFUSED : 0;
    }
    try {
        return simulate(read_command_line(argv + 1));
    } catch (const sc_report &report) {
        fprintf(stderr, "pjsim-systemc: %s\n", report.get_msg());
    } catch (const std::runtime_error &error) {
        fprintf(stderr, "pjsim-systemc: %s\n", error.what());
    }
    return PJSIM_EXIT_REFUSED;
}
