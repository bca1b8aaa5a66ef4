/* Images and stored objects: what is written is read back, and what lies about itself is refused. */
#include <elf.h>
#include <string.h>
#include <unistd.h>

#include "tests/support/command.h"
#include "tests/support/measured.h"
#include "tests/support/test.h"
#include "toolchain/c/compile.h"
#include "toolchain/records.h"

static GBytes *read_file(const char *path) {
    char *contents = NULL;
    gsize size = 0;
    EXPECT(g_file_get_contents(path, &contents, &size, NULL));
    return g_bytes_new_take(contents, size);
}

static Image *compile_with_cache(const char *cache) {
    const char *inputs[] = {scratch_text("image.c", "int data[3000] = {7};\nint main(void) { return data[0]; }\n"),
                            NULL};
    return c_link_program(&(CRequest){.share = build_file("share/pjsim"), .inputs = inputs, .cache = cache}, NULL,
                          NULL);
}

static GBytes *written(const Image *image) {
    g_autoptr(GBytes) bytes = image ? image_as_elf(image, NULL) : NULL;
    EXPECT(bytes && g_file_set_contents(scratch_file("written.elf"), g_bytes_get_data(bytes, NULL),
                                        (gssize)g_bytes_get_size(bytes), NULL));
    return read_file(scratch_file("written.elf"));
}

static GBytes *linked(const char *cache) {
    g_autoptr(Image) image = compile_with_cache(cache);
    return written(image);
}

TEST(image, the_cache_changes_nothing_even_when_damaged) {
    const char *cache = scratch_file("objects");
    g_autoptr(GBytes) fresh = linked(cache);
    g_autoptr(GBytes) cached = linked(cache);
    EXPECT(g_bytes_equal(fresh, cached));
    g_autoptr(GDir) folder = g_dir_open(cache, 0, NULL);
    REQUIRE(EXPECT(folder));
    g_autofree char *object = g_build_filename(cache, g_dir_read_name(folder), NULL);
    REQUIRE(EXPECT_EQ(truncate(object, 1000), 0));
    g_autoptr(GBytes) mended = linked(cache);
    EXPECT(g_bytes_equal(fresh, mended));
}

TEST(image, reading_and_writing_lose_nothing) {
    g_autoptr(GBytes) first = linked("");
    g_autoptr(Image) image = image_read(scratch_file("written.elf"), NULL);
    REQUIRE(EXPECT(image));
    EXPECT_EQ(image_word_at(image, image_find_symbol(image, "data")->address), 7);
    EXPECT_EQ(image_place_at(image, image_find_symbol(image, "main")->address)->line, 2);
    g_autoptr(GBytes) second = written(image);
    EXPECT(g_bytes_equal(first, second));
}

static const char *refusal(const void *bytes, size_t size) {
    const char *path = scratch_file("damaged.elf");
    EXPECT(g_file_set_contents_full(path, bytes, (gssize)size, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    g_autoptr(GError) error = NULL;
    g_autoptr(Image) image = image_read(path, &error);
    return g_intern_string(error ? error->message : "accepted");
}

TEST(image, a_cut_image_is_refused) {
    g_autoptr(GBytes) whole = linked("");
    for (size_t size = g_bytes_get_size(whole) - 1; size > 0; size -= MIN(size, 61)) {
        REQUIRE(EXPECT_CONTAINS(refusal(g_bytes_get_data(whole, NULL), size), "damaged.elf: cannot read the image"));
    }
}

/* Many headers that all name the same bytes would multiply the file in memory. */
TEST(image, overlapping_headers_are_refused) {
    enum { COPIES = 1000 };
    g_autoptr(GByteArray) file = g_bytes_unref_to_array(linked(""));
    g_byte_array_append(file, (uint8_t[4]){0}, -file->len % 4);
    Elf32_Ehdr original, header;
    memcpy(&original, file->data, sizeof original);
    uint32_t size = GUINT32_TO_BE(file->len);
    for (uint32_t i = 0; i < COPIES; i++) {
        Elf32_Phdr load = {GUINT32_TO_BE(PT_LOAD), .p_vaddr = GUINT32_TO_BE(i << 20), .p_filesz = size};
        g_byte_array_append(file, (uint8_t *)&load, sizeof load);
    }
    header = original;
    header.e_phoff = size;
    header.e_phnum = GUINT16_TO_BE(COPIES);
    memcpy(file->data, &header, sizeof header);
    EXPECT_CONTAINS(refusal(file->data, file->len), "segments claim more bytes");

    header = original;
    header.e_shoff = GUINT32_TO_BE(file->len);
    header.e_shnum = GUINT16_TO_BE(COPIES);
    memcpy(file->data, &header, sizeof header);
    for (uint32_t i = 0; i < COPIES; i++) {
        Elf32_Shdr section = {.sh_type = GUINT32_TO_BE(SHT_PROGBITS), .sh_size = size};
        g_byte_array_append(file, (uint8_t *)&section, sizeof section);
    }
    EXPECT_CONTAINS(refusal(file->data, file->len), "sections claim more bytes");
}

TEST(image, a_huge_file_is_refused_unread) {
    g_autoptr(GBytes) whole = linked("");
    const char *path = scratch_file("written.elf");
    REQUIRE(EXPECT_EQ(truncate(path, (off_t)8 << 30), 0));
    g_autoptr(GError) error = NULL;
    g_autoptr(Image) image = image_read(path, &error);
    EXPECT_CONTAINS(error ? error->message : "", "at most 256 MB");
    unlink(path);
}

static bool reads_back(RecordWriter *writer, bool as_places) {
    g_autoptr(GBytes) bytes = records_end(writer);
    Places *places = places_new();
    RecordReader reader = records_open(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), places);
    while (records_more(&reader)) {
        (void)(as_places ? (const void *)records_get_place(&reader) : records_get_string(&reader));
    }
    places_free(places);
    return records_close(&reader);
}

TEST(image, records_that_inflate_are_refused) {
    g_autofree char *text = g_strnfill(1 << 16, 'x');
    Places *places = places_new();
    for (unsigned count = 20; count <= 2000; count *= 100) {
        RecordWriter strings = records_begin(), chain = records_begin();
        const SourcePlace *place = NULL;
        for (unsigned i = 0; i < count; i++) {
            records_put_string(&strings, text);
            records_put_place(&chain, place = places_add(places, "a.c", i, "f", place));
        }
        EXPECT_EQ(reads_back(&strings, false), count == 20);
        EXPECT_EQ(reads_back(&chain, true), count == 20);
    }
    places_free(places);
}

static Image *linked_workload(const char *barrier, const char *seed) {
    const char *path = scratch_file("workload.elf");
    outcome_free(PJSIM("link", "mutator", "--barrier", barrier, "--layout-seed", seed, "-o", path));
    return image_read(path, NULL);
}

TEST(image, hot_firmware_and_java_start_apart_in_the_cache) {
    static const char *const last_hot[][2] = {{"trap", "gc_notify_trap_element"},
                                              {"split", "gc_notify_1_0_trap_element"},
                                              {"software", "barrier_software"},
                                              {"none", "scopes_leave"}};
    for (size_t i = 0; i < G_N_ELEMENTS(last_hot); i++) {
        g_autoptr(Image) image = linked_workload(last_hot[i][0], "0");
        const ImageSymbol *hot = image ? image_find_symbol(image, last_hot[i][1]) : NULL;
        REQUIRE(EXPECT_THAT(hot, "%s is missing", last_hot[i][1]));
        EXPECT_THAT(hot->address < HOT_LIMIT, "under %s, too much is PJ_HOT", last_hot[i][0]);
        EXPECT_EQ(image_find_symbol(image, "java_code")->address % INSTRUCTION_CACHE_BYTES, HOT_LIMIT);
    }
}

TEST(image, a_layout_seed_changes_only_the_time) {
    g_autoptr(Measured) usual = run_measured("mutator --check -- 1 100");
    g_autoptr(Measured) shuffled = run_measured("mutator --check --layout-seed 5 -- 1 100");
    g_autoptr(Measured) again = run_measured("mutator --check --layout-seed 5 -- 1 100");
    EXPECT_TEXT(shuffled->outcome->out, usual->outcome->out);
    EXPECT(json_equal(shuffled->statistics, again->statistics));
    EXPECT(!json_equal(json_object_get(shuffled->statistics, "cycles"), json_object_get(usual->statistics, "cycles")));
}
