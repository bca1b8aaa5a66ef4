/* Reads an ELF image. Each step returns what is wrong with the file, or NULL. */
#include "toolchain/image.h"
#include "toolchain/image_format.h"
#include "toolchain/object.h"
#include "toolchain/records.h"

#include <glib/gstdio.h>
#include <stdio.h>
#include <string.h>

/* The core addresses 30 bits. */
#define MEMORY_BYTES (UINT64_C(1) << 30)
enum { MAX_SECTION_NAME = 256 };

static const char *read_segments(Image *image, Elf *elf) {
    size_t count, file_size;
    const char *file = elf_rawfile(elf, &file_size);
    const Elf32_Phdr *loads = elf32_getphdr(elf);
    if (elf_getphdrnum(elf, &count) != 0 || count != elf32_getehdr(elf)->e_phnum || (count && !loads)) {
        return "its program headers are damaged";
    }
    if (count > MAX_IMAGE_SEGMENTS) {
        return "it has more than 1024 segments";
    }
    uint64_t end = 0, total = 0;
    for (size_t i = 0; i < count; i++) {
        const Elf32_Phdr *load = &loads[i];
        if (load->p_type != PT_LOAD || (uint64_t)load->p_offset + load->p_filesz > file_size) {
            return "a segment is damaged or cut short";
        }
        if (load->p_vaddr < end || (uint64_t)load->p_vaddr + load->p_filesz > MEMORY_BYTES) {
            return "a segment overlaps another or lies outside memory";
        }
        if ((total += load->p_filesz) > file_size) {
            return "its segments claim more bytes than the file has";
        }
        end = load->p_vaddr + load->p_filesz;
        ImageSegment segment = {load->p_vaddr, g_bytes_new(file + load->p_offset, load->p_filesz)};
        g_array_append_val(image->segments, segment);
    }
    return NULL;
}

static const char *read_symbols(Image *image, Elf *elf, const Elf32_Shdr *header, const Elf_Data *data) {
    size_t room; /* names that overlap would take more memory than the file */
    elf_rawfile(elf, &room);
    if (image->symbols->len > 0) {
        return "it has two symbol tables";
    }
    for (size_t i = 1; i < data->d_size / sizeof(Elf32_Sym); i++) {
        Elf32_Sym entry;
        memcpy(&entry, (const char *)data->d_buf + i * sizeof entry, sizeof entry);
        const char *name = elf_strptr(elf, header->sh_link, entry.st_name);
        if (!name || strlen(name) >= room) {
            return "its symbol table is damaged";
        }
        room -= strlen(name);
        unsigned type = ELF32_ST_TYPE(entry.st_info);
        SymbolKind kind = type == STT_FUNC ? SYMBOL_CODE : type == STT_OBJECT ? SYMBOL_DATA : SYMBOL_ABSOLUTE;
        ImageSymbol symbol = {places_string(image->places, name), entry.st_value, entry.st_size, kind};
        g_array_append_val(image->symbols, symbol);
    }
    return NULL;
}

static const char *read_metadata(Image *image, const Elf_Data *data) {
    if (data->d_size > MAX_METADATA_BYTES) {
        return "its metadata has more than 256 KB";
    }
    RecordReader reader = records_open(data->d_buf, data->d_size, image->places);
    bool known_version = records_get_word(&reader) == IMAGE_VERSION;
    while (known_version && records_more(&reader)) {
        const char *key = records_get_string(&reader);
        const char *value = records_get_string(&reader);
        if (records_check(&reader, key && value)) {
            image_set_metadata(image, key, value);
        }
    }
    bool intact = records_close(&reader);
    if (!known_version) {
        return "another version of pjsim linked it; link the program again";
    }
    return intact ? NULL : "its metadata is damaged";
}

/* On entry *end is the end of the range before. */
static void read_range(RecordReader *reader, uint32_t *start, uint32_t *end) {
    *start = records_get_word(reader);
    records_check(reader, *start >= *end);
    *end = records_get_word(reader);
    records_check(reader, *start < *end && *end <= MEMORY_BYTES);
}

static const char *read_lines(Image *image, const Elf_Data *data) {
    RecordReader reader = records_open(data->d_buf, data->d_size, image->places);
    records_check(&reader, image->lines->len == 0);
    for (ImageLine line = {0}; records_more(&reader);) {
        read_range(&reader, &line.start, &line.end);
        line.place = records_get_place(&reader);
        records_check(&reader, line.place != NULL);
        g_array_append_val(image->lines, line);
    }
    return records_close(&reader) ? NULL : "its line table is damaged";
}

static const char *read_accounts(Image *image, const Elf_Data *data) {
    RecordReader reader = records_open(data->d_buf, data->d_size, image->places);
    records_check(&reader, image->accounts->len == 0);
    for (ImageAccount range = {0}; records_more(&reader);) {
        read_range(&reader, &range.start, &range.end);
        range.account = records_get_string(&reader);
        records_check(&reader, range.account != NULL);
        g_array_append_val(image->accounts, range);
    }
    return records_close(&reader) ? NULL : "its account table is damaged";
}

static const char *read_section(Image *image, Elf *elf, Elf_Scn *section, bool *has_metadata) {
    const Elf32_Shdr *header = elf32_getshdr(section);
    const char *name = header ? elf_strptr(elf, elf32_getehdr(elf)->e_shstrndx, header->sh_name) : NULL;
    const Elf_Data *data = elf_getdata(section, NULL);
    if (!name || !data || (data->d_size > 0 && !data->d_buf)) {
        return "a section is damaged or cut short";
    }
    if (header->sh_type == SHT_SYMTAB) {
        return read_symbols(image, elf, header, data);
    }
    if (g_str_equal(name, SECTION_METADATA)) {
        if (*has_metadata) {
            return "it has two sections of metadata";
        }
        *has_metadata = true;
        return read_metadata(image, data);
    }
    if (g_str_equal(name, SECTION_LINES)) {
        return read_lines(image, data);
    }
    if (g_str_equal(name, SECTION_ACCOUNTS)) {
        return read_accounts(image, data);
    }
    if (g_str_has_prefix(name, SECTION_EXTRA_PREFIX)) {
        if (strnlen(name, MAX_SECTION_NAME) == MAX_SECTION_NAME) {
            return "a section's name is too long";
        }
        g_autoptr(GBytes) bytes = g_bytes_new(data->d_buf, data->d_size);
        image_set_section(image, name + strlen(SECTION_EXTRA_PREFIX), bytes);
    }
    return NULL;
}

/* Checked before any is read, since libelf may copy each one. */
static const char *check_section_sizes(Elf *elf) {
    size_t room;
    elf_rawfile(elf, &room);
    for (Elf_Scn *section = NULL; (section = elf_nextscn(elf, section));) {
        const Elf32_Shdr *header = elf32_getshdr(section);
        if (!header || header->sh_size > room) {
            return "its sections claim more bytes than the file has";
        }
        if (header->sh_flags & SHF_COMPRESSED) {
            return "a section is compressed";
        }
        room -= header->sh_size;
    }
    return NULL;
}

static const char *read_elf(Image *image, Elf *elf) {
    if (!elf || elf_kind(elf) != ELF_K_ELF) {
        return "it is not an ELF file, or is cut short";
    }
    const Elf32_Ehdr *header = elf32_getehdr(elf);
    if (!header || (header->e_machine != IMAGE_MACHINE && header->e_machine != IMAGE_MISTAKEN_MACHINE) ||
        header->e_ident[EI_DATA] != ELFDATA2MSB) {
        return "it is an ELF file for another processor";
    }
    const char *problem = read_segments(image, elf);
    problem = problem ? problem : check_section_sizes(elf);
    bool has_metadata = false;
    for (Elf_Scn *section = NULL; !problem && (section = elf_nextscn(elf, section));) {
        problem = read_section(image, elf, section, &has_metadata);
    }
    return problem || has_metadata ? problem : "it is cut short, or pjsim did not link it";
}

Image *image_read(const char *path, GError **error) {
    GStatBuf status;
    if (g_stat(path, &status) == 0 && (!S_ISREG(status.st_mode) || status.st_size > MAX_IMAGE_BYTES)) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "%s: an image must be a regular file of at most %d MB", path,
                    MAX_IMAGE_BYTES >> 20);
        return NULL;
    }
    g_autofree char *contents = NULL;
    gsize size;
    if (!g_file_get_contents(path, &contents, &size, error)) {
        return NULL;
    }
    elf_version(EV_CURRENT);
    Elf *elf = elf_memory(contents, size);
    g_autoptr(Image) image = image_new();
    const char *problem = read_elf(image, elf);
    elf_end(elf);
    if (problem) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "%s: cannot read the image: %s", path, problem);
        return NULL;
    }
    image_index_symbols(image);
    return g_steal_pointer(&image);
}

bool image_is_elf(const char *path) {
    char start[SELFMAG];
    FILE *file = fopen(path, "rbe");
    if (!file) {
        return false;
    }
    bool is_elf = fread(start, 1, sizeof start, file) == sizeof start && memcmp(start, ELFMAG, SELFMAG) == 0;
    fclose(file);
    return is_elf;
}
