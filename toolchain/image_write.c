/* Writes an image as ELF or as flat memory. */
#include "toolchain/image.h"
#include "toolchain/image_format.h"
#include "toolchain/object.h"
#include "toolchain/records.h"

#include <errno.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

typedef struct {
    Elf *elf;
    GString *names;  /* of sections and symbols */
    GPtrArray *held; /* GBytes that libelf reads at the end */
    bool failed;
} Writer;

static uint32_t add_name(Writer *writer, const char *name) {
    uint32_t offset = writer->names->len;
    g_string_append_len(writer->names, name, (gssize)strlen(name) + 1);
    return offset;
}

/* Takes over `bytes`. */
static Elf_Scn *add_section(Writer *writer, Elf32_Shdr header, GBytes *bytes) {
    g_ptr_array_add(writer->held, bytes);
    Elf_Scn *section = elf_newscn(writer->elf);
    Elf_Data *data = elf_newdata(section);
    Elf32_Shdr *stored = elf32_getshdr(section);
    if (!data || !stored) {
        writer->failed = true;
        return NULL;
    }
    *stored = header;
    data->d_buf = (void *)g_bytes_get_data(bytes, &data->d_size);
    data->d_type = header.sh_type == SHT_SYMTAB ? ELF_T_SYM : ELF_T_BYTE;
    data->d_align = header.sh_type == SHT_SYMTAB ? 4 : 1;
    return section;
}

static void add_notes(Writer *writer, const char *name, GBytes *bytes) {
    add_section(writer, (Elf32_Shdr){.sh_name = add_name(writer, name), .sh_type = SHT_PROGBITS}, bytes);
}

static gboolean put_metadata(gpointer key, gpointer value, gpointer records) {
    records_put_string(records, key);
    records_put_string(records, value);
    return FALSE;
}

static gboolean add_extra(gpointer name, gpointer bytes, gpointer writer) {
    g_autofree char *full_name = g_strconcat(SECTION_EXTRA_PREFIX, name, NULL);
    add_notes(writer, full_name, g_bytes_ref(bytes));
    return FALSE;
}

static void add_own_sections(Writer *writer, const Image *image) {
    RecordWriter records = records_begin();
    records_put_word(&records, IMAGE_VERSION);
    g_tree_foreach(image->metadata, put_metadata, &records);
    add_notes(writer, SECTION_METADATA, records_end(&records));

    records = records_begin();
    for (guint i = 0; i < image->lines->len; i++) {
        const ImageLine *line = &g_array_index(image->lines, ImageLine, i);
        records_put_word(&records, line->start);
        records_put_word(&records, line->end);
        records_put_place(&records, line->place);
    }
    add_notes(writer, SECTION_LINES, records_end(&records));

    records = records_begin();
    for (guint i = 0; i < image->accounts->len; i++) {
        const ImageAccount *range = &g_array_index(image->accounts, ImageAccount, i);
        records_put_word(&records, range->start);
        records_put_word(&records, range->end);
        records_put_string(&records, range->account);
    }
    add_notes(writer, SECTION_ACCOUNTS, records_end(&records));
    g_tree_foreach(image->sections, add_extra, writer);
}

/* Segment n is section n + 1. Zeroed data lies in no section. */
static uint16_t section_holding(const Image *image, uint32_t address) {
    for (guint i = 0; i < image->segments->len; i++) {
        const ImageSegment *segment = &g_array_index(image->segments, ImageSegment, i);
        if (address - segment->address < g_bytes_get_size(segment->bytes)) {
            return i + 1;
        }
    }
    return SHN_ABS;
}

/* Returns the index of the string table, which comes last. */
static size_t add_symbols(Writer *writer, const Image *image) {
    static const uint8_t types[] = {
        [SYMBOL_CODE] = STT_FUNC, [SYMBOL_DATA] = STT_OBJECT, [SYMBOL_ABSOLUTE] = STT_NOTYPE};
    size_t count = image->symbols->len + 1;
    Elf32_Sym *table = g_new0(Elf32_Sym, count);
    for (size_t i = 1; i < count; i++) {
        const ImageSymbol *symbol = &g_array_index(image->symbols, ImageSymbol, i - 1);
        table[i] = (Elf32_Sym){
            .st_name = add_name(writer, symbol->name),
            .st_value = symbol->address,
            .st_size = symbol->size,
            .st_info = ELF32_ST_INFO(STB_GLOBAL, types[symbol->kind]),
            .st_shndx = symbol->kind == SYMBOL_ABSOLUTE ? SHN_ABS : section_holding(image, symbol->address),
        };
    }
    size_t strings_index = writer->held->len + 2;
    Elf32_Shdr header = {add_name(writer, ".symtab"), SHT_SYMTAB, .sh_link = strings_index, .sh_info = 1};
    add_section(writer, header, g_bytes_new_take(table, count * sizeof *table));
    header = (Elf32_Shdr){.sh_name = add_name(writer, ".strtab"), .sh_type = SHT_STRTAB};
    add_section(writer, header, g_bytes_new(writer->names->str, writer->names->len));
    return strings_index;
}

static bool fill_elf(Writer *writer, const Image *image) {
    guint count = image->segments->len;
    Elf32_Ehdr *header = elf32_newehdr(writer->elf);
    Elf32_Phdr *loads = count ? elf32_newphdr(writer->elf, count) : NULL;
    if (!header || (count && !loads)) {
        return false;
    }
    add_name(writer, "");
    for (guint i = 0; i < count; i++) {
        const ImageSegment *segment = &g_array_index(image->segments, ImageSegment, i);
        Elf32_Shdr section = {add_name(writer, ".image"), SHT_PROGBITS, SHF_ALLOC | SHF_WRITE | SHF_EXECINSTR,
                              .sh_addr = segment->address};
        add_section(writer, section, g_bytes_ref(segment->bytes));
    }
    add_own_sections(writer, image);
    header->e_shstrndx = add_symbols(writer, image);
    header->e_ident[EI_DATA] = ELFDATA2MSB;
    header->e_type = ET_EXEC;
    header->e_machine = IMAGE_MACHINE;
    header->e_version = EV_CURRENT;
    header->e_flags = IMAGE_FLAGS;
    if (writer->failed || elf_update(writer->elf, ELF_C_NULL) < 0) {
        return false;
    }
    for (guint i = 0; i < count; i++) {
        const Elf32_Shdr *section = elf32_getshdr(elf_getscn(writer->elf, i + 1));
        loads[i] = (Elf32_Phdr){PT_LOAD,          section->sh_offset, section->sh_addr,   section->sh_addr,
                                section->sh_size, section->sh_size,   PF_R | PF_W | PF_X, 1};
    }
    return elf_update(writer->elf, ELF_C_WRITE) >= 0;
}

/* These two return what went wrong, or NULL. */
static const char *write_elf(const Image *image, int file) {
    elf_version(EV_CURRENT);
    g_autoptr(GString) names = g_string_new(NULL);
    g_autoptr(GPtrArray) held = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    Writer writer = {elf_begin(file, ELF_C_WRITE, NULL), names, held, false};
    const char *problem = writer.elf && fill_elf(&writer, image) ? NULL : elf_errmsg(-1);
    elf_end(writer.elf);
    if (!problem && (image->segments->len > MAX_IMAGE_SEGMENTS || lseek(file, 0, SEEK_END) > MAX_IMAGE_BYTES)) {
        return "it would have more than 256 MB or 1024 segments";
    }
    return problem;
}

static const char *write_flat(const Image *image, int file) {
    for (guint i = 0; i < image->segments->len; i++) {
        const ImageSegment *segment = &g_array_index(image->segments, ImageSegment, i);
        size_t size;
        const uint8_t *bytes = g_bytes_get_data(segment->bytes, &size);
        for (size_t done = 0; done < size;) {
            ssize_t written = pwrite(file, bytes + done, size - done, (off_t)(segment->address + done));
            if (written <= 0) {
                return g_strerror(errno);
            }
            done += written;
        }
    }
    return NULL;
}

/* Both formats seek, so they are made in a file that exists only in memory. */
static GBytes *encode(const Image *image, const char *(*write_to)(const Image *, int), GError **error) {
    int file = memfd_create("image", MFD_CLOEXEC);
    const char *problem = file < 0 ? g_strerror(errno) : write_to(image, file);
    g_autoptr(GMappedFile) mapped = problem ? NULL : g_mapped_file_new_from_fd(file, false, error);
    if (problem) {
        g_set_error(error, TOOLCHAIN_ERROR, 0, "cannot make the image: %s", problem);
    }
    if (file >= 0) {
        close(file);
    }
    return mapped ? g_mapped_file_get_bytes(mapped) : NULL;
}

GBytes *image_as_elf(const Image *image, GError **error) { return encode(image, write_elf, error); }

GBytes *image_as_flat(const Image *image, GError **error) { return encode(image, write_flat, error); }
