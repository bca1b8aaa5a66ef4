/* Exports records as CSV: a row for each store, each event, and each step in the life of an object. */
#include "traces/csv.h"

#include <glib.h>
#include <inttypes.h>
#include <string.h>

#include "traces/sink.h"

static const char store_columns[] = "file,line,method,pc,kind,slot,holder,holder_region,holder_colour,holder_tag,"
                                    "value,value_region,value_colour,value_tag,gc_config,marking,critical,trap,"
                                    "slow_path,needed,action,cost,holder_id,value_id,old_value,old_value_id";
static const char object_columns[] = "address,class,bytes,region";

typedef struct {
    Sink sink;
    FILE *out;
} Csv;

void csv_put_text(FILE *out, const char *text) {
    bool is_formula = *text && strchr("=+-@\t\r", *text);
    bool needs_quotes = is_formula || strpbrk(text, ",\"\r\n");
    fputs(is_formula ? "\"'" : needs_quotes ? "\"" : "", out);
    for (; *text; text++) {
        if (*text == '"') {
            putc('"', out);
        }
        putc(*text, out);
    }
    fputs(needs_quotes ? "\"" : "", out);
}

static void put_operand(FILE *out, const StoreOperand *operand) {
    bool is_unknown = operand->region == REGION_NONE && operand->reference; /* a flat image has no regions */
    fprintf(out, ",0x%08x,%s,%s,%u", operand->reference, is_unknown ? "" : region_text(operand->region).text,
            operand->region == REGION_NONE ? "" : colour_name(operand->colour), operand->seen_tag);
}

static void skip_columns(FILE *out, const char *columns) {
    for (const char *column = columns; column; column = strchr(column + 1, ',')) {
        putc(',', out);
    }
}

static void put_identity(FILE *out, uint32_t identity) { fprintf(out, identity ? ",%u" : ",", identity); }

static void put_store(Sink *sink, const StoreRecord *store, const StoreSite *site) {
    FILE *out = ((Csv *)sink)->out;
    fprintf(out, "%" PRIu64 ",%u,store,,", store->cycle, store->thread);
    csv_put_text(out, site->file);
    fprintf(out, ",%u,", site->line);
    csv_put_text(out, site->method);
    fprintf(out, ",0x%08x,%s,0x%08x", site->pc, store_kind_name(store->kind), store->slot);
    put_operand(out, &store->holder);
    put_operand(out, &store->value);
    fprintf(out, ",0x%08x,%d,%d,%s,%d,%s,%s,%u", store->gc_config, store->marking, store->critical,
            signal_name(store->signal), store->slow_path, actions_text(store->needed).text,
            store->deferred && store->needed ? "deferred" : actions_text(store->done).text, store->cost);
    put_identity(out, store->holder.identity);
    put_identity(out, store->value.identity);
    fprintf(out, store->knows_old_value ? ",0x%08x" : ",", store->old_value);
    put_identity(out, store->old_identity);
    skip_columns(out, object_columns);
    putc('\n', out);
}

static void put_event(Sink *sink, const EventRecord *event) {
    FILE *out = ((Csv *)sink)->out;
    fprintf(out, "%" PRIu64 ",%u,%s,", event->cycle, event->thread, event_name(event->kind));
    if (event->kind == EVENT_REGION_OPENED || event->kind == EVENT_REGION_FREED) {
        fputs(region_text(event->subject).text, out);
    } else {
        fprintf(out, "%u", event->subject);
    }
    skip_columns(out, store_columns);
    skip_columns(out, object_columns);
    putc('\n', out);
}

static void put_object(Sink *sink, const ObjectRecord *object, const ObjectClass *type) {
    FILE *out = ((Csv *)sink)->out;
    fprintf(out, "%" PRIu64 ",%u,%s,%u", object->cycle, object->thread, object_record_name(object->kind),
            object->identity);
    skip_columns(out, store_columns);
    fprintf(out, ",0x%08x,", object->address);
    csv_put_text(out, type->name);
    fprintf(out, ",%u,%s\n", object->bytes, region_text(object->region).text);
}

static void close_csv(Sink *sink, uint64_t last_cycle) {
    (void)last_cycle;
    g_free(sink);
}

Sink *csv_sink(FILE *out) {
    Csv *csv = g_new(Csv, 1);
    *csv = (Csv){{put_store, put_event, close_csv, put_object}, out};
    fprintf(out, "cycle,thread,record,subject,%s,%s\n", store_columns, object_columns);
    return &csv->sink;
}
