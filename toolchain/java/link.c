/* Runs the linker's passes and lays the result out with the firmware. */
#include "toolchain/java/link.h"

#include "firmware/map.h"
#include "toolchain/c/compile.h"
#include "toolchain/java/linker.h"
#include "toolchain/java/pool.h"
#include "toolchain/java/splices.h"
#include "toolchain/java/variable_names.h"
#include "toolchain/layout.h"

#include <string.h>

static bool check_hooks(const Object *firmware, const Collector *collector, GError **error) {
    static const char *const hooks[][2] = {
        {"collector_boot", "void collector_boot(void)"},
        {"collector_allocate", "Ref collector_allocate(word header, word bytes)"},
        {"collector_collect", "void collector_collect(void)"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(hooks); i++) {
        const Symbol *symbol = object_find(firmware, hooks[i][0]);
        if (!symbol || !symbol->atom) {
            g_set_error(error, TOOLCHAIN_ERROR, 0, "%s: no C file defines the hook %s; see <pj/collector.h>",
                        collector->folder, hooks[i][1]);
            return false;
        }
    }
    return true;
}

Object *java_compile_firmware(const FirmwareRequest *request, GError **error) {
    g_autofree char *bitcode = g_build_filename(request->share, "firmware.bc", NULL);
    g_auto(GStrv) code = descriptors_code(request->share, request->collector, request->barrier, error);
    if (!code) {
        return NULL;
    }
    g_autoptr(GPtrArray) inputs = g_ptr_array_new();
    g_ptr_array_add(inputs, bitcode);
    for (char **path = code; *path; path++) {
        g_ptr_array_add(inputs, *path);
    }
    g_ptr_array_add(inputs, (char *)request->user_firmware);
    g_ptr_array_add(inputs, NULL);
#define OF_OPTIONS(name) {"config_" #name, request->constants.name},
#define OF_COLLECTOR(name) {"config_" #name, request->collector->name},
#define OF_BARRIER(name) {"config_" #name, request->barrier->name},
    const CConstant constants[] = {FIRMWARE_CONSTANTS(OF_OPTIONS) COLLECTOR_CONSTANTS(OF_COLLECTOR)
                                       BARRIER_CONSTANTS(OF_BARRIER)};
    CRequest compilation = {.share = request->share,
                            .inputs = (const char *const *)inputs->pdata,
                            .constants = constants,
                            .constant_count = G_N_ELEMENTS(constants),
                            .cache = request->cache,
                            .warnings = request->warnings,
                            .hooks_folder = request->collector->folder,
                            .natives_under_moves = request->collector->moves ? request->user_firmware : NULL};
    g_autoptr(Object) firmware = c_compile(&compilation, error);
    return firmware && check_hooks(firmware, request->collector, error) ? g_steal_pointer(&firmware) : NULL;
}

GBytes *java_encode_arguments(const char *const *arguments, GError **error) {
    guint32 count = GUINT32_TO_BE(g_strv_length((char **)arguments));
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    g_byte_array_append(bytes, (const guint8 *)&count, sizeof count);
    for (const char *const *argument = arguments; *argument; argument++) {
        g_autofree char *valid = g_utf8_make_valid(*argument, -1);
        g_byte_array_append(bytes, (const guint8 *)valid, strlen(valid) + 1);
    }
    if (bytes->len > JAVA_ARGUMENT_BYTES) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "the program's arguments take %u bytes; the limit is %d", bytes->len,
                    JAVA_ARGUMENT_BYTES);
        return NULL;
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
}

static void add_atoms(Linker *linker) {
    Object *output = linker->output;
    linker->classes = object_add_atom(output, "java_classes", ATOM_DATA, 16);
    linker->method_structures = object_add_atom(output, "java_methods", ATOM_DATA, 16);
    linker->code = object_add_atom(output, ".java_code", ATOM_CODE, INSTRUCTION_CACHE_BYTES);
    linker->tables = object_add_atom(output, "java_tables", ATOM_DATA, WORD_BYTES);
    linker->texts = object_add_atom(output, "java_texts", ATOM_DATA, 1);
    linker->roots = object_add_atom(output, "image_roots", ATOM_DATA, WORD_BYTES);
    linker->tables->placement = linker->texts->placement = PLACE_COLD;

    Atom *arguments = object_add_atom(output, JAVA_ARGUMENTS_SYMBOL, ATOM_ZEROED, WORD_BYTES);
    arguments->placement = PLACE_COLD;
    atom_append_zeros(arguments, JAVA_ARGUMENT_BYTES);
}

static uint32_t largest_frame_bytes(const Linker *linker) {
    uint32_t words = 0;
    for (guint i = 0; i < linker->methods->len; i++) {
        const JavaMethod *method = linker->methods->pdata[i];
        if (method->code) {
            words = MAX(words, (uint32_t)method->code->max_locals + method->code->max_stack);
        }
    }
    return (words + linker->most_region_locals + linker->splices->keeps_old_value + linker->splices->temporaries +
            FRAME_CONTEXT_WORDS) *
           WORD_BYTES;
}

static void write_program(Linker *linker) {
    Atom *atom = object_add_atom(linker->output, "java_program", ATOM_DATA, WORD_BYTES);
    Address at = atom_reserve(atom, sizeof(LinkedProgram));
    PUT(atom, at, LinkedProgram, main_class, class_link(linker->world->main_class)->address);
    PUT(atom, at, LinkedProgram, main, method_link(linker->world->main)->address);
    if (linker->start_finalizer) {
        PUT(atom, at, LinkedProgram, start_finalizer, method_link(linker->start_finalizer)->address);
    }
    PUT(atom, at, LinkedProgram, largest_frame_bytes, number(largest_frame_bytes(linker)));

    atom_append_word(object_add_atom(linker->output, "java_uses_memory_areas", ATOM_DATA, WORD_BYTES),
                     linker->has_memory_areas);

    const Symbol *main_code = object_find(linker->output, method_link(linker->world->main)->symbol);
    object_add_symbol(linker->output, "java_main", linker->code, main_code->value);
}

static uint32_t next_immortal_address(uint32_t address, const void *context) {
    const FirmwareConstants *constants = context;
    uint32_t car_bytes = map_car_bytes(constants->map, constants->car_merge);
    while (map_car_of(constants->map, constants->car_merge, address) != IMMORTAL_CAR) {
        address += car_bytes - address % car_bytes;
    }
    return address;
}

/* All Java code is one atom, so that one comparison tells it from C. Observers want a symbol for each method. */
static void size_method_symbols(const Linker *linker, Image *image) {
    for (guint i = 0; i < linker->methods->len; i++) {
        const MethodLink *link = method_link(linker->methods->pdata[i]);
        ((ImageSymbol *)image_find_symbol(image, link->symbol))->size = link->code_bytes;
    }
    image_index_symbols(image);
}

static Image *lay_out(Linker *linker) {
    const Object *objects[] = {linker->firmware, linker->output, NULL};
    const JavaLinkRequest *request = linker->request;
    LayoutRequest layout = {.objects = objects,
                            .policy = {next_immortal_address, link_constants(linker), request->layout_seed,
                                       request->plan ? request->plan->profile : NULL},
                            .survey = request->survey,
                            .plan = request->plan};
    Image *image = layout_image(&layout, &linker->error);
    if (image && request->survey) {
        link_survey_methods(linker, request->survey);
    }
    if (image) {
        size_method_symbols(linker, image);
        link_name_fields(linker, image);
        link_write_unlinked(linker, image);
        g_autoptr(GBytes) variables = g_bytes_new(linker->variable_names->str, linker->variable_names->len);
        image_set_section(image, VARIABLE_NAMES_SECTION, variables);
        g_autoptr(GBytes) descriptors = descriptors_encode(link_collector(linker), link_barrier(linker));
        image_set_section(image, DESCRIPTORS_SECTION, descriptors);
    }
    return image;
}

static void check_memory_areas(Linker *linker) {
    const Collector *collector = link_collector(linker);
    if (linker->has_memory_areas && !collector->has_memory_areas) {
        g_autofree char *reason = descriptors_entry(collector, link_barrier(linker), "refuses", "memory-areas");
        link_fail(linker, "%s uses the memory areas of javax.realtime, so %s",
                  link_class_name(linker, linker->world->main_class),
                  reason ? reason : link_string(linker, "it cannot have the collector %s", collector->name));
    }
}

static Image *run_passes(Linker *linker) {
    static void (*const passes[])(Linker *) = {
        link_read_splices,    link_find_reachable,   check_memory_areas, add_atoms,
        link_plan_methods,    link_infer_regions,    link_plan_classes,  link_write_objects,
        link_write_classes,   link_write_methods,    link_write_imports, link_write_descriptions,
        link_write_resources, link_write_trap_table, write_program,
    };
    for (size_t i = 0; i < G_N_ELEMENTS(passes); i++) {
        passes[i](linker);
        if (linker->error) {
            return NULL;
        }
    }
    return lay_out(linker);
}

static void free_linker(Linker *linker) {
    for (guint i = 0; i < linker->world->classes->len; i++) {
        ClassLink *link = class_link(linker->world->classes->pdata[i]);
        if (link) {
            g_array_unref(link->references);
            g_ptr_array_unref(link->vector);
            pool_free(link->pool);
        }
    }
    g_clear_pointer(&linker->regions, regions_free);
    object_free(linker->output);
    g_ptr_array_unref(linker->splices->all);
    g_array_unref(linker->imports);
    g_ptr_array_unref(linker->methods);
    g_string_free(linker->variable_names, true);
    g_string_free(linker->unlinked, true);
    g_hash_table_unref(linker->text_offsets);
    g_hash_table_unref(linker->map_offsets);
    g_ptr_array_unref(linker->memory);
}

static void record_compilers(Image *image, const JavaWorld *world) {
    image_set_metadata(image, TOOLCHAIN_LLVM, c_llvm_version());
    if (world->javac) {
        image_set_metadata(image, TOOLCHAIN_JAVAC, world->javac);
    }
    if (world->library_javac) {
        image_set_metadata(image, TOOLCHAIN_LIBRARY_JAVAC, world->library_javac);
    }
}

Image *java_link(const JavaLinkRequest *request, GError **error) {
    g_autofree char *library = g_build_filename(request->firmware.share, "classlib.jar", NULL);
    JavaProgram program = request->program;
    if (!program.library) {
        program.library = library;
    }
    g_autoptr(JavaWorld) world = java_world_open(&program, error);
    if (!world) {
        return NULL;
    }
    g_autoptr(Object) firmware = java_compile_firmware(&request->firmware, error);
    if (!firmware) {
        return NULL;
    }
    Linker linker = {
        .request = request,
        .world = world,
        .firmware = firmware,
        .output = object_new(),
        .memory = g_ptr_array_new_with_free_func(g_free),
        .imports = g_array_new(false, false, sizeof(Import)),
        .methods = g_ptr_array_new(),
        .variable_names = g_string_new(NULL),
        .unlinked = g_string_new(NULL),
        .text_offsets = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .map_offsets = g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL),
    };
    Image *image = run_passes(&linker);
    if (image) {
        record_compilers(image, world);
    } else {
        g_propagate_error(error, linker.error);
    }
    free_linker(&linker);
    return image;
}
