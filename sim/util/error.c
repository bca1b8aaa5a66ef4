#include "sim/util/error.h"

#include "sim/pjsim.h"

bool refuse(GError **error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(g_quark_from_static_string("pjsim"), 0, format, arguments));
    va_end(arguments);
    return false;
}

const char *pjsim_error_message(const PjsimError *error) { return error->message; }

void pjsim_error_free(PjsimError *error) { g_clear_error(&error); }
