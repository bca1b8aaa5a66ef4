// A platform that does what the example does not: systemc-rig SCENARIO PROGRAM. See systemc_test.c.
#include <cinttypes>
#include <optional>
#include <sys/mman.h>

#include <pjsim_systemc.hpp>
#include <tlm_utils/tlm_quantumkeeper.h>

#include "examples/systemc/targets.hpp"

using namespace sc_core;

namespace {

constexpr size_t MEMORY_BYTES = 1 << 30;
constexpr uint32_t NMI_ACKNOWLEDGE = 0x3f000100;

// Memory and bus in one. The storage moves between two places, and any touch of the other one crashes.
class Rig : public sc_module {
  public:
    tlm_utils::simple_target_socket<Rig> from_core{"from_core"};
    tlm_utils::simple_initiator_socket<Rig> to_console{"to_console"}, to_timer{"to_timer"};
    sc_signal<bool> reset{"reset"}, nmi{"nmi"};
    sc_signal<unsigned> interrupt_level{"interrupt_level"};
    pjsim::Core core;
    Console console;
    Timer timer;
    pjsim::UnitWires wires{"wires"};
    std::optional<pjsim::VerilatedUnit> unit;
    unsigned disturbances = 0;

    SC_HAS_PROCESS(Rig);
    Rig(const sc_module_name &name, std::string scenario, const PjsimConfig *config, const char *path,
        const Timing &timing)
        : sc_module(name), core("core", config, {{path}, {}}), console("console", timing), timer("timer", timing),
          scenario_(std::move(scenario)), timing_(timing) {
        from_core.register_b_transport(this, &Rig::transport);
        from_core.register_transport_dbg(this, &Rig::copy);
        from_core.register_get_direct_mem_ptr(this, &Rig::grant);
        core.socket(from_core);
        to_console(console.socket);
        to_timer(timer.socket);
        core.reset(reset);
        core.nmi(nmi);
        core.interrupt_level(interrupt_level);
        timer.reset(reset);
        timer.interrupt_level(interrupt_level);
        if (pjsim::VerilatedUnit::is_available()) {
            unit.emplace("unit", core);
            unit->bind(wires);
            core.connect_unit(wires);
        }
        SC_THREAD(act_meanwhile);
        SC_METHOD(act_within_a_store);
        sensitive << wires.store.posedge_event();
        dont_initialize();
        SC_METHOD(stop);
        sensitive << core.finished();
        dont_initialize();
    }

  private:
    std::string scenario_;
    Timing timing_;
    unsigned char *storage_ = reserve(nullptr, PROT_READ | PROT_WRITE), *spare_ = reserve(nullptr, PROT_NONE);
    bool grants_ = true;
    sc_event acknowledged_;

    static unsigned char *reserve(void *place, int protection) {
        int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | (place ? MAP_FIXED : 0);
        return static_cast<unsigned char *>(mmap(place, MEMORY_BYTES, protection, flags, -1, 0));
    }

    void disturb(const std::string &when) {
        bool withdraws = scenario_ == "withdraw-" + when;
        if (grants_ && disturbances < 100 && (withdraws || scenario_ == "move-" + when)) {
            mremap(storage_, MEMORY_BYTES, MEMORY_BYTES, MREMAP_MAYMOVE | MREMAP_FIXED, spare_);
            std::swap(storage_, spare_);
            reserve(spare_, PROT_NONE);
            grants_ = !withdraws;
            disturbances++;
            from_core->invalidate_direct_mem_ptr(0, MEMORY_BYTES - 1);
        }
    }

    void act_meanwhile() {
        for (int i = 0; i < 2; i++) {
            wait(timing_.period * (200000 * (i + 1)) - sc_time_stamp());
            disturb("meanwhile");
            if (scenario_ == "nmi") {
                nmi = true;
                wait(acknowledged_);
                nmi = false;
            }
        }
    }

    // The core is then in the middle of an instruction, waiting for its barrier unit.
    void act_within_a_store() {
        if (disturbances > 0) {
            disturb("meanwhile");
        }
    }

    void stop() {
        disturbances = std::min(disturbances, 1U);
        disturb("meanwhile");
        sc_pause();
    }

    unsigned copy(Payload &payload) {
        unsigned char *here = storage_ + payload.get_address(), *there = payload.get_data_ptr();
        memcpy(payload.is_write() ? here : there, payload.is_write() ? there : here, payload.get_data_length());
        return payload.get_data_length();
    }

    void transport(Payload &payload, sc_time &delay) {
        uint32_t address = payload.get_address() & ~3U;
        if (address == BOARD_CONSOLE || address == BOARD_ERROR_CONSOLE) {
            disturb("in-transport");
            return to_console->b_transport(payload, delay);
        }
        if (address == BOARD_TIMER || address == BOARD_CYCLES_LOW || address == BOARD_CYCLES_HIGH) {
            disturb("in-transport");
            return to_timer->b_transport(payload, delay);
        }
        if (address == NMI_ACKNOWLEDGE) {
            acknowledged_.notify(delay);
        }
        unsigned further_words = (copy(payload) - 1) / 4;
        delay += timing_.period * (timing_.first_word + further_words * timing_.next_word);
        payload.set_response_status(tlm::TLM_OK_RESPONSE);
    }

    bool grant(Payload &, tlm::tlm_dmi &region) {
        region.set_dmi_ptr(storage_);
        region.set_start_address(0);
        region.set_end_address(MEMORY_BYTES - 1);
        region.allow_read_write();
        return grants_;
    }
};

// Sends the example's targets what the core never does.
class Prober : public sc_module {
  public:
    SC_HAS_PROCESS(Prober);
    Prober(const sc_module_name &name, const Timing &timing)
        : sc_module(name), memory_("memory", timing, 64), console_("console", timing) {
        to_memory_(memory_.socket);
        to_console_(console_.socket);
        SC_THREAD(probe);
    }

  private:
    tlm_utils::simple_initiator_socket<Prober> to_memory_{"to_memory"}, to_console_{"to_console"};
    Memory memory_;
    Console console_;

    enum class Form { PLAIN, EVERY_OTHER_BYTE, STREAM };

    void send(const char *what, tlm::tlm_command command, uint32_t address, std::string data, Form form = Form::PLAIN) {
        unsigned char enables[] = {TLM_BYTE_ENABLED, TLM_BYTE_DISABLED};
        Payload payload;
        payload.set_command(command);
        payload.set_address(address);
        payload.set_data_ptr(reinterpret_cast<unsigned char *>(data.data()));
        payload.set_data_length(data.size());
        payload.set_streaming_width(form == Form::STREAM ? 4 : data.size());
        payload.set_byte_enable_ptr(form == Form::EVERY_OTHER_BYTE ? enables : nullptr);
        payload.set_byte_enable_length(sizeof enables);
        sc_time delay;
        (address == BOARD_CONSOLE ? to_console_ : to_memory_)->b_transport(payload, delay);
        printf("%s: %s %s\n", what, payload.get_response_string().c_str(), data.c_str());
    }

    void probe() {
        send("write", tlm::TLM_WRITE_COMMAND, 8, "ABCDEFGH");
        send("write every other byte", tlm::TLM_WRITE_COMMAND, 8, "abcdefgh", Form::EVERY_OTHER_BYTE);
        send("read", tlm::TLM_READ_COMMAND, 8, "........");
        send("read every other byte", tlm::TLM_READ_COMMAND, 8, "........", Form::EVERY_OTHER_BYTE);
        send("ignore", tlm::TLM_IGNORE_COMMAND, 8, "........");
        send("stream", tlm::TLM_READ_COMMAND, 8, "........", Form::STREAM);
        send("past the end", tlm::TLM_READ_COMMAND, 60, "........");
        send("two registers", tlm::TLM_WRITE_COMMAND, BOARD_CONSOLE, "xxxxxxxx");
        send("part of a register", tlm::TLM_WRITE_COMMAND, BOARD_CONSOLE, "xxxx", Form::EVERY_OTHER_BYTE);
        send("a register", tlm::TLM_WRITE_COMMAND, BOARD_CONSOLE, "!");
    }
};

} // namespace

int sc_main(int argc, char **argv) {
    Timing timing = {sc_time(10, SC_NS), 12, 4};
    if (argc != 3 || strcmp(argv[1], "targets") == 0) {
        Prober prober("prober", timing);
        sc_start();
        return 0;
    }
    std::unique_ptr<PjsimConfig, decltype(&pjsim_config_free)> config{pjsim_config_new(), pjsim_config_free};
    pjsim_config_set(config.get(), "gcunit", pjsim::VerilatedUnit::is_available() ? "rtl" : "c", nullptr);
    pjsim_config_set(config.get(), "max-cycles", "20M", nullptr);
    tlm_utils::tlm_quantumkeeper::set_global_quantum(sc_time(1, SC_MS));
    Rig rig("rig", argv[1], config.get(), argv[2], timing);
    sc_start();
    double peak = 0;
    pjsim_statistic(rig.core.machine(), "memory.peak_bytes", &peak);
    printf("%" PRIu64 " cycles, peak %.0f, %s\n", pjsim_cycles(rig.core.machine()), peak,
           rig.disturbances ? "disturbed" : "left alone");
    return pjsim_exit_status(rig.core.machine());
}
