// The picoJava-II core and its barrier unit as SystemC modules. See docs/systemc.md.
// Errors are reported with SC_REPORT_ERROR, under the message type "pjsim".
#ifndef PJSIM_SYSTEMC_HPP
#define PJSIM_SYSTEMC_HPP

#include <memory>
#include <string>
#include <type_traits>
#include <vector>

#include <systemc>
#include <tlm>
#include <tlm_utils/simple_initiator_socket.h>

#include <gcunit/ports.h>
#include <pjsim.h>

namespace pjsim {

// The type that `verilator --sc` gives a port.
template <int width> using Pin = std::conditional_t<width == 1, bool, uint32_t>;

// The wires between the core and a barrier unit, named after the unit's ports.
struct UnitWires : sc_core::sc_module {
    sc_core::sc_signal<bool> clk{"clk"};
#define X(name, width) sc_core::sc_signal<Pin<width>> name{#name};
    GCUNIT_INPUTS(X)
    GCUNIT_OUTPUTS(X)
#undef X

    explicit UnitWires(const sc_core::sc_module_name &name) : sc_module(name) {}
};

struct Program {
    std::vector<std::string> paths; // a linked image, or whatever else `pjsim run` takes
    std::vector<std::string> arguments;
};

class Core : public sc_core::sc_module {
  public:
    tlm_utils::simple_initiator_socket<Core, 32> socket{"socket"};
    sc_core::sc_in<bool> reset{"reset"};                         // high holds the core; the program then starts afresh
    sc_core::sc_in<unsigned> interrupt_level{"interrupt_level"}; // 1 to 15, or 0 for none
    sc_core::sc_in<bool> nmi{"nmi"};

    // The core never runs past an event that is already scheduled, so interrupts arrive on their cycle.
    // Clear this in a platform with a free-running sc_clock: they are then seen within a quantum.
    bool stops_for_events = true;

    // `config` is copied. Its "memory-latency" gives way to the latency of the memory at address 0.
    Core(const sc_core::sc_module_name &name, const PjsimConfig *config, Program program,
         const sc_core::sc_time &period = sc_core::sc_time(10, sc_core::SC_NS));
    ~Core() override;

    // Before the simulation starts: has the module on these wires decide every reference store.
    void connect_unit(UnitWires &wires);

    // Notified when the run has ended, and its statistics and traces are written.
    const sc_core::sc_event &finished() const;
    // For pjsim_cycles, pjsim_exit_status, pjsim_statistics and the like. Null until the core first leaves reset.
    PjsimMachine *machine() const;

    // Debug transport of whole words, which takes no time. They return how many were transferred.
    size_t debug_read(uint32_t address, uint32_t *words, size_t count);
    size_t debug_write(uint32_t address, const uint32_t *words, size_t count);

  private:
    class Driver;
    std::unique_ptr<Driver> driver_;
    void invalidate_memory(sc_dt::uint64 start, sc_dt::uint64 end);
};

// The Verilog that the core's "gcunit" option names: a shipped unit for rtl or lockstep, or the user's file.
class VerilatedUnit : public sc_core::sc_module {
  public:
    sc_core::sc_in<bool> clk{"clk"};
#define X(name, width) sc_core::sc_in<Pin<width>> name{#name};
    GCUNIT_INPUTS(X)
#undef X
#define X(name, width) sc_core::sc_out<Pin<width>> name{#name};
    GCUNIT_OUTPUTS(X)
#undef X

    // False if pjsim was configured without Verilator.
    static bool is_available();

    VerilatedUnit(const sc_core::sc_module_name &name, const Core &core);
    void bind(UnitWires &wires);

  private:
    void evaluate();
    const Core &core_;
};

} // namespace pjsim

#endif
