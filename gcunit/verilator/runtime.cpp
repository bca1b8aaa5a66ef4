// Verilator's run-time library, compiled once for every unit. Where it would end the process, it throws.
#include <stdexcept>
#include <string>

#define VL_USER_FINISH
#define VL_USER_STOP
#define VL_USER_STOP_MAYBE
#define VL_USER_FATAL

void vl_stop_maybe(const char *file, int line, const char *scope, bool);

#include <verilated.cpp>
#include <verilated_threads.cpp>
#include <verilated_vcd_c.cpp>

void vl_fatal(const char *file, int line, const char *, const char *message) {
    std::string place = file && *file ? std::string(file) + ":" + std::to_string(line) + ": " : "";
    throw std::runtime_error(place + message);
}

void vl_finish(const char *file, int line, const char *scope) { vl_fatal(file, line, scope, "$finish"); }

void vl_stop(const char *file, int line, const char *scope) {
    vl_fatal(file, line, scope, "$stop, $error, $fatal or a failed assertion");
}

void vl_stop_maybe(const char *file, int line, const char *scope, bool) { vl_stop(file, line, scope); }
