/* Links a C program with the start-up code of firmware/libc/start.c. */
#include "toolchain/c/compile.h"
#include "toolchain/layout.h"

#include <string.h>

/* Defines `char *program_arguments[]`. Being a separate object, it leaves the compiled one fit for other arguments. */
static Object *arguments_object(const char *const *arguments) {
    Object *object = object_new();
    Atom *pointers = object_add_atom(object, "program_arguments", ATOM_DATA, sizeof(uint32_t));
    Atom *strings = object_add_atom(object, ".program_arguments", ATOM_DATA, 1);
    for (; arguments && *arguments; arguments++) {
        atom_append_address(pointers, strings->name, atom_size(strings));
        atom_append(strings, *arguments, strlen(*arguments) + 1);
    }
    atom_append_word(pointers, 0);
    return object;
}

Image *c_link_program(const CRequest *request, const char *const *arguments, GError **error) {
    g_autofree char *start = g_build_filename(request->share, "start.bc", NULL);
    g_autoptr(GPtrArray) inputs = g_ptr_array_new();
    g_ptr_array_add(inputs, start);
    for (const char *const *input = request->inputs; *input; input++) {
        g_ptr_array_add(inputs, (gpointer)*input);
    }
    g_ptr_array_add(inputs, NULL);
    CRequest whole = *request;
    whole.inputs = (const char *const *)inputs->pdata;
    g_autoptr(Object) program = c_compile(&whole, error);
    if (!program) {
        return NULL;
    }
    if (!object_find(program, "main")) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "%s: there is no function main", request->inputs[0]);
        return NULL;
    }
    g_autoptr(Object) strings = arguments_object(arguments);
    Image *image = layout_image(&(LayoutRequest){.objects = (const Object *[]){program, strings, NULL}}, error);
    if (image) {
        image_set_metadata(image, TOOLCHAIN_LLVM, c_llvm_version());
    }
    return image;
}
