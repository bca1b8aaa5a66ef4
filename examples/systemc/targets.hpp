// The example platform's TLM targets: what `pjsim run` has on its board, at the addresses of pj/board.h.
#ifndef EXAMPLES_SYSTEMC_TARGETS_HPP
#define EXAMPLES_SYSTEMC_TARGETS_HPP

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>

#include <systemc>
#include <tlm>
#include <tlm_utils/simple_target_socket.h>

#include <pj/board.h>

using sc_core::sc_module_name;
using sc_core::sc_time;
using Payload = tlm::tlm_generic_payload;

struct Timing {
    sc_time period;
    unsigned first_word, next_word; // cycles
};

// A shorter list of byte enables repeats.
inline bool is_enabled(const Payload &payload, unsigned offset) {
    const unsigned char *enables = payload.get_byte_enable_ptr();
    unsigned count = payload.get_byte_enable_length();
    return !enables || count == 0 || enables[offset % count] == TLM_BYTE_ENABLED;
}

// Many initiators leave the width at 0 for an ordinary access.
inline bool is_streamed(const Payload &payload) {
    return payload.get_streaming_width() != 0 && payload.get_streaming_width() < payload.get_data_length();
}

// The host gives it pages only as they are written.
class Memory : public sc_core::sc_module {
  public:
    tlm_utils::simple_target_socket<Memory> socket{"socket"};

    Memory(const sc_module_name &name, const Timing &timing, uint64_t size)
        : sc_module(name), timing_(timing), size_(size) {
        socket.register_b_transport(this, &Memory::transport);
        socket.register_transport_dbg(this, &Memory::debug);
        socket.register_get_direct_mem_ptr(this, &Memory::grant);
    }

  private:
    Timing timing_;
    uint64_t size_;
    std::unique_ptr<unsigned char, decltype(&free)> bytes_{static_cast<unsigned char *>(calloc(size_, 1)), free};

    // How many of the payload's bytes lie in this memory.
    unsigned bytes_inside(const Payload &payload) const {
        uint64_t room = bytes_ && payload.get_address() < size_ ? size_ - payload.get_address() : 0;
        return std::min<uint64_t>(payload.get_data_length(), room);
    }

    void copy(Payload &payload, unsigned offset, unsigned length) {
        unsigned char *here = bytes_.get() + payload.get_address() + offset, *there = payload.get_data_ptr() + offset;
        if (payload.is_write() || payload.is_read()) {
            memcpy(payload.is_write() ? here : there, payload.is_write() ? there : here, length);
        }
    }

    // Debug transport has no byte enables.
    unsigned debug(Payload &payload) {
        unsigned length = bytes_inside(payload);
        if (length > 0) {
            copy(payload, 0, length);
        }
        return length;
    }

    void transport(Payload &payload, sc_time &delay) {
        unsigned length = payload.get_data_length();
        if (length == 0 || is_streamed(payload)) {
            return payload.set_response_status(tlm::TLM_BURST_ERROR_RESPONSE);
        }
        unsigned further_words = (length - 1) / 4;
        delay += timing_.period * (timing_.first_word + further_words * timing_.next_word);
        if (bytes_inside(payload) < length) {
            return payload.set_response_status(tlm::TLM_ADDRESS_ERROR_RESPONSE);
        }
        for (unsigned i = 0; i < length; i++) {
            copy(payload, i, is_enabled(payload, i) ? 1 : 0);
        }
        payload.set_response_status(tlm::TLM_OK_RESPONSE);
        payload.set_dmi_allowed(true);
    }

    bool grant(Payload &, tlm::tlm_dmi &region) {
        region.set_dmi_ptr(bytes_.get());
        region.set_start_address(0);
        region.set_end_address(size_ - 1);
        region.allow_read_write();
        region.set_read_latency(timing_.period * timing_.first_word);
        region.set_write_latency(timing_.period * timing_.first_word);
        return bytes_ != nullptr;
    }
};

// A target made of registers, each of which answers as fast as memory does. `delay` is how far ahead the core is.
class Peripheral : public sc_core::sc_module {
  public:
    tlm_utils::simple_target_socket<Peripheral> socket{"socket"};

  protected:
    Timing timing;

    Peripheral(const sc_module_name &name, const Timing &timing) : sc_module(name), timing(timing) {
        socket.register_b_transport(this, &Peripheral::transport);
    }
    virtual uint32_t read(uint32_t address, const sc_time &delay) = 0;
    virtual void write(uint32_t address, uint32_t value, const sc_time &delay) = 0;

    uint64_t cycles_in(const sc_time &span) const { return span.value() / timing.period.value(); }

  private:
    // Reaching a register has effects, so an access must be to one register, with every byte enabled.
    static tlm::tlm_response_status judge(const Payload &payload) {
        unsigned length = payload.get_data_length();
        if (length == 0 || length > 4 - payload.get_address() % 4 || is_streamed(payload)) {
            return tlm::TLM_BURST_ERROR_RESPONSE;
        }
        for (unsigned i = 0; i < length; i++) {
            if (!is_enabled(payload, i)) {
                return tlm::TLM_BYTE_ENABLE_ERROR_RESPONSE;
            }
        }
        return tlm::TLM_OK_RESPONSE;
    }

    void transport(Payload &payload, sc_time &delay) {
        payload.set_response_status(judge(payload));
        if (payload.is_response_error()) {
            return;
        }
        uint32_t address = payload.get_address() & ~3U, word = 0;
        auto *part = reinterpret_cast<unsigned char *>(&word);
        part += tlm::host_has_little_endianness() ? 0 : sizeof word - payload.get_data_length();
        if (payload.is_write()) {
            memcpy(part, payload.get_data_ptr(), payload.get_data_length());
            write(address, word, delay);
        } else if (payload.is_read()) {
            word = read(address, delay);
            memcpy(payload.get_data_ptr(), part, payload.get_data_length());
        }
        delay += timing.period * timing.first_word;
    }
};

// The host's three standard streams.
class Console : public Peripheral {
  public:
    Console(const sc_module_name &name, const Timing &timing) : Peripheral(name, timing) {}

  private:
    uint32_t read(uint32_t address, const sc_time &) override {
        fflush(stdout);
        return address == BOARD_INPUT ? getchar() : 0;
    }

    void write(uint32_t address, uint32_t value, const sc_time &) override {
        if (address == BOARD_CONSOLE) {
            putchar(static_cast<unsigned char>(value));
        } else if (address == BOARD_ERROR_CONSOLE) {
            fflush(stdout);
            putc(static_cast<unsigned char>(value), stderr);
        }
    }
};

// The one-shot timer, and the count of cycles since reset.
class Timer : public Peripheral {
  public:
    sc_core::sc_in<bool> reset{"reset"};
    sc_core::sc_out<unsigned> interrupt_level{"interrupt_level"};

    SC_HAS_PROCESS(Timer);
    Timer(const sc_module_name &name, const Timing &timing) : Peripheral(name, timing) {
        SC_METHOD(restart);
        sensitive << reset;
        SC_METHOD(drive_interrupt);
        sensitive << changed_;
    }

  private:
    sc_time start_, due_;
    bool is_set_ = false;
    uint32_t latched_high_ = 0;
    sc_core::sc_event changed_;

    void restart() {
        start_ = sc_core::sc_time_stamp();
        is_set_ = false;
        changed_.notify(sc_core::SC_ZERO_TIME);
    }

    void drive_interrupt() {
        const sc_time &now = sc_core::sc_time_stamp();
        interrupt_level = is_set_ && due_ <= now ? BOARD_TIMER_LEVEL : 0;
        if (is_set_ && due_ > now) {
            changed_.notify(due_ - now);
        }
    }

    uint32_t read(uint32_t address, const sc_time &delay) override {
        sc_time now = sc_core::sc_time_stamp() + delay;
        if (address == BOARD_TIMER) {
            return is_set_ && due_ > now ? cycles_in(due_ - now) : 0;
        }
        if (address == BOARD_CYCLES_HIGH) {
            return latched_high_;
        }
        latched_high_ = cycles_in(now - start_) >> 32;
        return cycles_in(now - start_);
    }

    void write(uint32_t address, uint32_t cycles, const sc_time &delay) override {
        if (address == BOARD_TIMER) {
            is_set_ = cycles != 0;
            due_ = sc_core::sc_time_stamp() + delay + timing.period * cycles;
            changed_.cancel();
            changed_.notify(delay);
        }
    }
};

#endif
