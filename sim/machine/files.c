#include "sim/machine/files.h"

#include "sim/files/saving.h"
#include "sim/load/inputs.h"

bool machine_open_files(PjsimMachine *machine, GError **error) {
    const PjsimConfig *config = machine->config;
    machine->volume = volume_new(config->files, config->file_space, error);
    return machine->volume && (!config->save_files || check_saving_folder(machine->volume, config->save_files, error));
}

bool machine_save_files(PjsimMachine *machine, GError **error) {
    if (!machine->config->save_files) {
        return true;
    }
    g_autoptr(GPtrArray) named = inputs_named((const char *const *)machine->paths, machine->config);
    g_autoptr(GPtrArray) inputs = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < named->len; i++) {
        g_ptr_array_extend_and_steal(inputs, inputs_reached_from(named->pdata[i]));
    }
    return volume_save(machine->volume, machine->config->save_files, inputs, error);
}
