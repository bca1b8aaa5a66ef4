// Gives a Verilated module the C interface of ports.h. Ports that the module leaves out are skipped.
#ifndef GCUNIT_VERILATOR_EXPORT_HPP
#define GCUNIT_VERILATOR_EXPORT_HPP

#include <algorithm>
#include <exception>
#include <string>

#include <verilated.h>
#include <verilated_vcd_c.h>

#include "gcunit/ports.h"

namespace gcunit {

// The core's clock runs at 100 MHz.
constexpr uint64_t HALF_PERIOD_NS = 5;

// The stream's owner opens it, closes it and reports its errors.
struct Stream final : VerilatedVcdFile {
    FILE *file;
    explicit Stream(FILE *file) : file(file) {}
    bool open(const std::string &) override { return true; }
    void close() override {}
    ssize_t write(const char *bytes, ssize_t count) override {
        fwrite(bytes, 1, count, file);
        return count;
    }
};

struct Context final : VerilatedContext {
    explicit Context(bool traced) {
        threads(1);
        traceEverOn(traced);
    }
};

template <class Module> struct Unit {
    static constexpr bool HAS_CLOCK = requires(Module module) { module.clk; };

    Context context;
    Module module{&context, "unit"};
    Stream stream;
    VerilatedVcdC waveform{&stream};
    uint64_t fall_time = 0;
    std::string failure;

    explicit Unit(FILE *vcd) : context(vcd != nullptr), stream(vcd) {
        if (vcd) {
            module.trace(&waveform, 99);
            waveform.open("waveform");
        }
    }

    void settle(bool clk, uint64_t time) {
        if constexpr (HAS_CLOCK) {
            module.clk = clk;
        }
        context.time(time);
        module.eval();
        if (stream.file) {
            waveform.dump(time);
        }
    }

    void drive(const GcUnitPinsIn &in) {
#define X(name, width)                                                                                                 \
    if constexpr (requires { module.name; }) {                                                                         \
        module.name = in.name;                                                                                         \
    }
        GCUNIT_INPUTS(X)
#undef X
    }

    void sample(GcUnitPinsOut &out) {
        out = {};
#define X(name, width)                                                                                                 \
    if constexpr (requires { module.name; }) {                                                                         \
        out.name = module.name;                                                                                        \
    }
        GCUNIT_OUTPUTS(X)
#undef X
    }

    void clock(uint64_t cycle, const GcUnitPinsIn &in, GcUnitPinsOut &out) {
        uint64_t time = 2 * HALF_PERIOD_NS * cycle;
        // The clock is stopped between stores, and the waveform should show that.
        if (stream.file && fall_time && fall_time < time) {
            drive({});
            settle(false, fall_time);
        }
        drive(in);
        settle(false, time);
        sample(out);
        if (HAS_CLOCK) {
            settle(true, time + HALF_PERIOD_NS);
        }
        fall_time = time + 2 * HALF_PERIOD_NS;
    }

    static void *create(FILE *vcd) { return new Unit(vcd); }

    // The run-time library throws where it would end the process.
    template <class Action> static const char *guarded(void *self, Action action) {
        Unit &unit = *static_cast<Unit *>(self);
        Verilated::threadContextp(&unit.context);
        try {
            action(unit);
            return nullptr;
        } catch (const std::exception &error) {
            unit.failure = error.what();
            return unit.failure.c_str();
        }
    }

    static const char *clock_once(void *self, uint64_t cycle, const GcUnitPinsIn *in, GcUnitPinsOut *out) {
        return guarded(self, [=](Unit &unit) { unit.clock(cycle, *in, *out); });
    }

    static const char *settle_once(void *self, uint64_t time, bool clk, const GcUnitPinsIn *in, GcUnitPinsOut *out) {
        return guarded(self, [=](Unit &unit) {
            unit.drive(*in);
            unit.settle(clk, std::max(time, unit.context.time() + 1));
            unit.sample(*out);
        });
    }

    static void destroy(void *self) {
        if (const char *failure = guarded(self, [](Unit &unit) { unit.module.final(); })) {
            fprintf(stderr, "%s\n", failure);
        }
        delete static_cast<Unit *>(self);
    }

    static constexpr GcUnitVerilated functions = {create, clock_once, settle_once, destroy};
};

} // namespace gcunit

// Exports the class that Verilator made with `--prefix V<name>`.
#define GCUNIT_EXPORT(name)                                                                                            \
    extern "C" __attribute__((visibility("default")))                                                                  \
    const GcUnitVerilated exported_##name __asm__(GCUNIT_SYMBOL_PREFIX #name) = gcunit::Unit<V##name>::functions;

#endif
