#include "sim/record/exports.h"

#include "sim/util/error.h"
#include "sim/util/output_file.h"
#include "traces/gzip.h"

typedef struct {
    OutputFile *file;
    FILE *compressor; /* or NULL */
} ExportFile;

struct Exports {
    TraceLimits limits;
    GArray *files;
    GPtrArray *sinks;
};

static FILE *open_file(Exports *exports, const char *path, bool compressed, GError **error) {
    ExportFile entry = {output_file_open(path, error), NULL};
    if (!entry.file) {
        return NULL;
    }
    entry.compressor = compressed ? gzip_stream(output_file_stream(entry.file)) : NULL;
    g_array_append_val(exports->files, entry);
    if (compressed && !entry.compressor) {
        refuse(error, "cannot write %s: no memory to compress it", path);
    }
    return compressed ? entry.compressor : output_file_stream(entry.file);
}

FILE *exports_add_file(Exports *exports, const char *path, GError **error) {
    return open_file(exports, path, g_str_has_suffix(path, ".gz"), error);
}

static bool add_sink(Exports *exports, const char *path, Sink *(*make)(FILE *), GError **error) {
    FILE *out = path ? exports_add_file(exports, path, error) : NULL;
    if (out) {
        g_ptr_array_add(exports->sinks, make(out));
    }
    return out || !path;
}

static bool add_store_trace(Exports *exports, const char *path, const char *description, GError **error) {
    FILE *out = path ? open_file(exports, path, true, error) : NULL;
    if (out) {
        g_ptr_array_add(exports->sinks, store_trace_sink(out, description));
    }
    return out || !path;
}

TraceLimits limits_of_config(const PjsimConfig *config) {
    return (TraceLimits){.from = config->trace_from,
                         .until = config->trace_until ? config->trace_until : UINT64_MAX,
                         .method = config->trace_method,
                         .marked_only = config->trace_marked};
}

Exports *exports_open(const PjsimConfig *config, const char *description, GError **error) {
    g_autoptr(Exports) exports = g_new(Exports, 1);
    *exports = (Exports){
        .limits = limits_of_config(config),
        .files = g_array_new(false, false, sizeof(ExportFile)),
        .sinks = g_ptr_array_new(),
    };
    bool opened =
        (exports->limits.from <= exports->limits.until || refuse(error, "--trace-from is after --trace-until")) &&
        add_store_trace(exports, config->trace_stores, description, error) &&
        add_sink(exports, config->csv, csv_sink, error) && add_sink(exports, config->perfetto, timeline_sink, error) &&
        add_sink(exports, config->store_sites, site_table_sink, error);
    return opened ? g_steal_pointer(&exports) : NULL;
}

static void close_streams(Exports *exports, uint64_t last_cycle) {
    for (guint i = 0; i < exports->sinks->len; i++) {
        Sink *sink = exports->sinks->pdata[i];
        sink->close(sink, last_cycle);
    }
    g_ptr_array_set_size(exports->sinks, 0);
    for (guint i = 0; i < exports->files->len; i++) {
        g_clear_pointer(&g_array_index(exports->files, ExportFile, i).compressor, fclose);
    }
}

void exports_free(Exports *exports) {
    if (!exports) {
        return;
    }
    for (guint i = 0; i < exports->files->len; i++) {
        output_file_abandon(g_array_index(exports->files, ExportFile, i).file);
    }
    close_streams(exports, 0);
    for (guint i = 0; i < exports->files->len; i++) {
        output_file_free(g_array_index(exports->files, ExportFile, i).file);
    }
    g_array_unref(exports->files);
    g_ptr_array_unref(exports->sinks);
    g_free(exports);
}

const TraceLimits *exports_limits(const Exports *exports) { return &exports->limits; }

bool exports_take_records(const Exports *exports) { return exports->sinks->len > 0; }

bool exports_store(Exports *exports, const StoreRecord *store, const StoreSite *site) {
    bool admitted = limits_admit_store(&exports->limits, store, site);
    for (guint i = 0; admitted && i < exports->sinks->len; i++) {
        Sink *sink = exports->sinks->pdata[i];
        sink->store(sink, store, site);
    }
    return admitted;
}

void exports_event(Exports *exports, const EventRecord *event) {
    bool admitted = limits_admit_event(&exports->limits, event);
    for (guint i = 0; admitted && i < exports->sinks->len; i++) {
        Sink *sink = exports->sinks->pdata[i];
        if (sink->event) {
            sink->event(sink, event);
        }
    }
}

bool exports_take_objects(const Exports *exports) {
    bool takes = false;
    for (guint i = 0; i < exports->sinks->len; i++) {
        takes |= ((const Sink *)exports->sinks->pdata[i])->object != NULL;
    }
    return takes;
}

void exports_object(Exports *exports, const ObjectRecord *object, const ObjectClass *type) {
    bool admitted = limits_admit_cycle(&exports->limits, object->cycle);
    for (guint i = 0; admitted && i < exports->sinks->len; i++) {
        Sink *sink = exports->sinks->pdata[i];
        if (sink->object) {
            sink->object(sink, object, type);
        }
    }
}

bool exports_failed(const Exports *exports) {
    bool failed = false;
    for (guint i = 0; i < exports->files->len; i++) {
        failed |= output_file_failed(g_array_index(exports->files, ExportFile, i).file);
    }
    return failed;
}

bool exports_finish(Exports *exports, uint64_t last_cycle, GError **error) {
    close_streams(exports, MIN(last_cycle, exports->limits.until));
    bool written = true;
    for (guint i = 0; i < exports->files->len; i++) {
        written &= output_file_commit(g_array_index(exports->files, ExportFile, i).file, written ? error : NULL);
    }
    return written;
}
