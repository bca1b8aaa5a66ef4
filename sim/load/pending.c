/* Stands in until the C compiler is built. */
#include "sim/error.h"
#include "toolchain/c/compile.h"

Object *c_compile(const CRequest *request, GError **error) {
    refuse(error, "%s: the C compiler is not built yet", request->inputs[0]);
    return NULL;
}

Image *c_link_program(const CRequest *request, G_GNUC_UNUSED const char *const *arguments, GError **error) {
    c_compile(request, error);
    return NULL;
}
