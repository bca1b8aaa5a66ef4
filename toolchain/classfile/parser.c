/* Parses a class file: its header, members and attributes. */
#include "toolchain/classfile/parser.h"

#include "toolchain/classfile/limits.h"
#include "toolchain/classfile/members.h"
#include "toolchain/classfile/names.h"

#include <string.h>

enum { OLDEST_VERSION = 45, VERSION_OF_JAVA_0 = 44, PREVIEW_MINOR = 0xffff };

typedef struct {
    JavaReader reader;
    JavaArena *arena;
    JavaClass *class;
    const JavaPool *pool;
} Parser;

static unsigned read_u16(Parser *p) { return java_read(&p->reader, 2); }

static const char *read_text(Parser *p, const char *what) {
    return java_read_constant(&p->reader, p->pool, TAG(UTF8), what)->text;
}

static const char *read_class_name(Parser *p, const char *what) {
    const char *name = java_read_constant(&p->reader, p->pool, TAG(CLASS), what)->class_name;
    if (*name == '[') {
        java_read_fault(&p->reader, "an array cannot be %s", what);
    }
    return name;
}

/* Reads the attribute called `name`, or returns false to have it skipped. */
typedef bool AttributeReader(Parser *p, const char *name, void *subject);

/* Returns where they start, for attributes.h. */
static const uint8_t *read_attributes(Parser *p, AttributeReader *read, void *subject) {
    JavaReader *reader = &p->reader;
    const uint8_t *start = reader->data + reader->offset;
    for (unsigned count = read_u16(p); count > 0 && !reader->error; count--) {
        const char *name = read_text(p, "an attribute's name");
        if (!java_read_bytes(reader, java_read(reader, 4))) {
            break;
        }
        JavaReader outer = *reader;
        reader->end = reader->offset;
        reader->offset = reader->item;
        reader->scope = "the attribute";
        if (read(p, name, subject) && reader->offset != reader->end) {
            java_read_fault(reader, "the %s attribute has %zu bytes too many", name, reader->end - reader->offset);
        }
        outer.error = reader->error;
        *reader = outer;
    }
    return start;
}

static bool read_debug_attribute(Parser *p, const char *name, void *subject) {
    JavaCodeAttribute *code = subject;
    if (g_str_equal(name, "LineNumberTable")) {
        for (unsigned count = read_u16(p); count > 0 && !p->reader.error; count--) {
            unsigned pc = read_u16(p), line = read_u16(p);
            if (pc >= code->size) {
                java_read_fault(&p->reader, "line %u starts at pc %u, past the end of the code", line, pc);
            } else if (code->lines) {
                code->lines[pc] = line;
            }
        }
        return true;
    }
    if (g_str_equal(name, "LocalVariableTable")) {
        for (unsigned count = read_u16(p); count > 0 && !p->reader.error; count--) {
            JavaVariable variable = {.start_pc = read_u16(p)};
            variable.length = read_u16(p);
            variable.name = read_text(p, "a variable's name");
            variable.descriptor = read_text(p, "a variable's type");
            variable.local = read_u16(p);
            if (code->variables) {
                g_array_append_val(code->variables, variable);
            }
        }
        return true;
    }
    return false;
}

static JavaCodeAttribute read_code(Parser *p, bool keep_debug_tables) {
    JavaCodeAttribute code = {.max_stack = read_u16(p)};
    code.max_locals = read_u16(p);
    code.size = java_read(&p->reader, 4);
    if (code.size == 0 || code.size > UINT16_MAX) {
        java_read_fault(&p->reader, "a method has 1 to 65535 bytes of code, not %u", code.size);
    }
    code.bytes = java_read_bytes(&p->reader, code.size);
    code.handler_count = read_u16(p);
    code.handlers = java_read_bytes(&p->reader, code.handler_count * 8);
    if (keep_debug_tables) {
        code.lines = g_new0(uint16_t, code.size);
        code.variables = g_array_new(FALSE, FALSE, sizeof(JavaVariable));
    }
    read_attributes(p, read_debug_attribute, &code);
    return code;
}

JavaCodeAttribute java_parse_code(const JavaMethod *method) {
    Parser parser = {.reader = {.data = method->code_attribute, .end = method->code_attribute_size},
                     .pool = &method->owner->file->pool};
    return read_code(&parser, true);
}

void java_code_attribute_clear(JavaCodeAttribute *attribute) {
    g_free(attribute->lines);
    g_array_unref(attribute->variables);
}

static bool read_method_attribute(Parser *p, const char *name, void *subject) {
    JavaMethod *method = subject;
    if (!g_str_equal(name, "Code")) {
        return false;
    }
    if (method->code_attribute) {
        java_read_fault(&p->reader, "method %.200s has two Code attributes", method->name);
    }
    method->code_attribute = p->reader.data + p->reader.offset;
    method->code_attribute_size = p->reader.end - p->reader.offset;
    read_code(p, false);
    return true;
}

static bool has_one_visibility(unsigned access) {
    access &= ACC_PUBLIC | ACC_PRIVATE | ACC_PROTECTED;
    return (access & (access - 1)) == 0;
}

static bool is_valid_method_access(const JavaClass *class, const char *name, unsigned access) {
    unsigned forbidden = 0;
    if (access & ACC_ABSTRACT) {
        forbidden |= ACC_PRIVATE | ACC_STATIC | ACC_FINAL | ACC_NATIVE;
    }
    if (java_is_interface(class)) {
        forbidden |= ACC_PROTECTED | ACC_FINAL | ACC_NATIVE | ACC_SYNCHRONIZED;
        if (!(access & (ACC_PUBLIC | ACC_PRIVATE)) || *name == '<') {
            return false;
        }
    }
    if (*name == '<') {
        forbidden |= ACC_STATIC | ACC_FINAL | ACC_NATIVE | ACC_SYNCHRONIZED | ACC_ABSTRACT;
    }
    return has_one_visibility(access) && !(access & forbidden);
}

static void read_method(Parser *p) {
    unsigned access = read_u16(p);
    const char *name = read_text(p, "a method's name");
    const char *descriptor = read_text(p, "a method's descriptor");
    if (!java_is_method_name(name) || !java_is_method_descriptor(descriptor) ||
        (*name == '<' && *java_result_type(descriptor) != 'V')) {
        java_read_fault(&p->reader, "\"%.200s%.200s\" is not a method's name and descriptor", name, descriptor);
        return;
    }
    if (g_str_equal(name, "<clinit>")) {
        access = ACC_STATIC; /* the JVM ignores an initialiser's flags */
    } else if (!is_valid_method_access(p->class, name, access)) {
        java_read_fault(&p->reader, "method %.200s has impossible flags 0x%04x", name, access);
    }
    JavaMethod *method = java_add_method(p->arena, p->class, access, name, descriptor);
    if (method->argument_words > JAVA_MAX_ARGUMENT_WORDS) {
        java_read_fault(&p->reader, "method %.200s has over %d words of arguments", name, JAVA_MAX_ARGUMENT_WORDS);
    }
    method->attributes = read_attributes(p, read_method_attribute, method);
    if (!method->code_attribute == !(access & (ACC_ABSTRACT | ACC_NATIVE))) {
        java_read_fault(&p->reader, "method %.200s %s", name,
                        method->code_attribute ? "is abstract or native, yet has code" : "has no code");
    }
}

static bool read_field_attribute(Parser *p, const char *name, void *subject) {
    JavaField *field = subject;
    if (!g_str_equal(name, "ConstantValue") || !(field->access & ACC_STATIC)) {
        return false;
    }
    JavaValue *value = &field->initial;
    unsigned tags = TAG(INTEGER);
    value->kind = VALUE_INT;
    if (java_type_is_reference(field->descriptor)) {
        tags = g_str_equal(field->descriptor, "L" JAVA_STRING ";") ? TAG(STRING) : 0;
        value->kind = VALUE_STRING;
    } else if (*field->descriptor == 'J') {
        tags = TAG(LONG);
        value->kind = VALUE_LONG;
    } else if (*field->descriptor == 'F') {
        tags = TAG(FLOAT);
        value->kind = VALUE_FLOAT;
    } else if (*field->descriptor == 'D') {
        tags = TAG(DOUBLE);
        value->kind = VALUE_DOUBLE;
    }
    const JavaConstant *constant = java_read_constant(&p->reader, p->pool, tags, "this field's value");
    if (value->kind == VALUE_STRING) {
        value->string = ARENA_NEW(p->arena, JavaString, 1);
        value->string->text = constant->text;
    } else {
        value->bits = constant->bits;
    }
    return true;
}

static void read_field(Parser *p, JavaField *field) {
    field->owner = p->class;
    field->access = read_u16(p);
    field->name = read_text(p, "a field's name");
    field->descriptor = read_text(p, "a field's type");
    if (!java_is_field_name(field->name) || !java_is_field_descriptor(field->descriptor)) {
        java_read_fault(&p->reader, "\"%.200s %.200s\" is not a field's name and type", field->name, field->descriptor);
    }
    unsigned required = java_is_interface(p->class) ? ACC_PUBLIC | ACC_STATIC | ACC_FINAL : 0;
    if (!has_one_visibility(field->access) || (field->access & required) != required) {
        java_read_fault(&p->reader, "field %.200s has impossible flags 0x%04x", field->name, field->access);
    }
    field->attributes = read_attributes(p, read_field_attribute, field);
}

static void read_bootstraps(Parser *p, JavaClassFile *file) {
    file->bootstrap_count = read_u16(p);
    file->bootstraps = ARENA_NEW(p->arena, JavaBootstrap, file->bootstrap_count);
    for (uint32_t i = 0; i < file->bootstrap_count && !p->reader.error; i++) {
        JavaBootstrap *bootstrap = &file->bootstraps[i];
        bootstrap->method = java_read_constant(&p->reader, p->pool, TAG(METHOD_HANDLE), "a bootstrap method");
        bootstrap->argument_count = read_u16(p);
        bootstrap->arguments = ARENA_NEW(p->arena, const JavaConstant *, bootstrap->argument_count);
        for (uint32_t k = 0; k < bootstrap->argument_count; k++) {
            bootstrap->arguments[k] = java_read_constant(&p->reader, p->pool, TAGS_LOADABLE, "a bootstrap argument");
        }
    }
}

static void read_inner_classes(Parser *p) {
    for (unsigned count = read_u16(p); count > 0 && !p->reader.error; count--) {
        const char *inner = read_class_name(p, "an inner class");
        java_read_optional(&p->reader, p->pool, TAG(CLASS), "an outer class");
        const JavaConstant *name = java_read_optional(&p->reader, p->pool, TAG(UTF8), "an inner class's name");
        read_u16(p);
        if (g_str_equal(inner, p->class->name)) {
            p->class->simple_name = name ? name->text : "";
        }
    }
}

static bool read_class_attribute(Parser *p, const char *name, void *subject) {
    JavaClass *class = subject;
    if (g_str_equal(name, "SourceFile")) {
        class->source_file = read_text(p, "the source file's name");
    } else if (g_str_equal(name, "NestHost")) {
        class->file->nest_host = read_class_name(p, "the nest's host");
    } else if (g_str_equal(name, "BootstrapMethods")) {
        read_bootstraps(p, class->file);
    } else if (g_str_equal(name, "InnerClasses")) {
        read_inner_classes(p);
    } else {
        return false;
    }
    return true;
}

static void read_version(Parser *p) {
    if (java_read(&p->reader, 4) != 0xcafebabe) {
        java_read_fault(&p->reader, "not a class file: it does not start with 0xCAFEBABE");
    }
    unsigned minor = read_u16(p), major = read_u16(p);
    if (major > VERSION_OF_JAVA_0 + JAVA_NEWEST_RELEASE) {
        java_read_fault(&p->reader, "class file version %u (Java %u) is too new: compile with javac --release %d",
                        major, major - VERSION_OF_JAVA_0, JAVA_NEWEST_RELEASE);
    } else if (major < OLDEST_VERSION) {
        java_read_fault(&p->reader, "there is no class file version %u", major);
    } else if (minor == PREVIEW_MINOR) {
        java_read_fault(&p->reader, "preview features are not supported: compile without --enable-preview");
    }
    p->class->file->version = major;
}

static void read_ancestry(Parser *p) {
    JavaClass *class = p->class;
    JavaClassFile *file = class->file;
    class->access = read_u16(p);
    if (java_is_interface(class)) {
        class->access |= ACC_ABSTRACT; /* old compilers left it out */
    }
    if ((class->access & ACC_MODULE) || ((class->access & ACC_ABSTRACT) && (class->access & ACC_FINAL))) {
        java_read_fault(&p->reader, "the class has impossible flags 0x%04x", class->access);
    }
    file->nest_host = class->name = read_class_name(p, "the class's name");
    if (!g_str_equal(class->name, JAVA_OBJECT)) {
        file->super_name = read_class_name(p, "the superclass");
        if (java_is_interface(class) && !g_str_equal(file->super_name, JAVA_OBJECT)) {
            java_read_fault(&p->reader, "an interface's superclass must be java.lang.Object");
        }
    } else if (read_u16(p) != 0) {
        java_read_fault(&p->reader, "java.lang.Object cannot have a superclass");
    }
    file->interface_count = read_u16(p);
    file->interface_names = ARENA_NEW(p->arena, const char *, file->interface_count);
    for (uint32_t i = 0; i < file->interface_count; i++) {
        file->interface_names[i] = read_class_name(p, "an interface");
    }
}

static void read_members(Parser *p) {
    JavaClass *class = p->class;
    class->field_count = read_u16(p);
    class->fields = ARENA_NEW(p->arena, JavaField, class->field_count);
    for (uint32_t i = 0; i < class->field_count && !p->reader.error; i++) {
        read_field(p, &class->fields[i]);
    }
    for (unsigned count = read_u16(p); count > 0 && !p->reader.error; count--) {
        read_method(p);
    }
    const char *repeated = p->reader.error ? NULL : java_index_members(p->arena, class);
    if (repeated) {
        java_read_fault(&p->reader, "%.200s has been declared twice", repeated);
    }
}

JavaClass *java_parse_class(JavaArena *arena, const char *origin, const uint8_t *data, size_t size, GError **error) {
    JavaClass *class = ARENA_NEW(arena, JavaClass, 1);
    JavaClassFile *file = class->file = ARENA_NEW(arena, JavaClassFile, 1);
    file->origin = java_arena_copy(arena, origin, strlen(origin));
    file->data = java_arena_copy(arena, data, size);
    Parser parser = {.reader = {.origin = origin, .data = file->data, .end = size, .scope = "the file"},
                     .arena = arena,
                     .class = class,
                     .pool = &file->pool};
    JavaReader *reader = &parser.reader;

    read_version(&parser);
    file->pool = java_read_pool(reader, arena);
    read_ancestry(&parser);
    read_members(&parser);
    file->attributes = read_attributes(&parser, read_class_attribute, class);
    if (reader->offset != size) {
        reader->item = reader->offset;
        java_read_fault(reader, "%zu bytes follow the end of the class", size - reader->offset);
    }
    if (reader->error) {
        g_propagate_error(error, reader->error);
        return NULL;
    }
    return class;
}
