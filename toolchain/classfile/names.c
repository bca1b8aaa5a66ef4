/* The syntax of names, descriptors and modified UTF-8 (JVMS 4.2 to 4.4). */
#include "toolchain/classfile/names.h"

#include <string.h>

static const JavaPrimitive primitives[] = {
    {'Z', "boolean", "java/lang/Boolean"}, {'B', "byte", "java/lang/Byte"},     {'C', "char", "java/lang/Character"},
    {'S', "short", "java/lang/Short"},     {'I', "int", "java/lang/Integer"},   {'J', "long", "java/lang/Long"},
    {'F', "float", "java/lang/Float"},     {'D', "double", "java/lang/Double"}, {'V', "void", "java/lang/Void"},
};

const JavaPrimitive *java_primitive(char letter) {
    for (size_t i = 0; i < G_N_ELEMENTS(primitives); i++) {
        if (primitives[i].letter == letter) {
            return &primitives[i];
        }
    }
    return NULL;
}

const JavaPrimitive *java_primitive_boxed_by(const char *type) {
    for (size_t i = 0; *type == 'L' && primitives[i].letter != 'V'; i++) {
        if (g_str_has_prefix(type + 1, primitives[i].box) && type[1 + strlen(primitives[i].box)] == ';') {
            return &primitives[i];
        }
    }
    return NULL;
}

static unsigned sequence_length(uint8_t first) { return first < 0x80 ? 1 : first < 0xe0 ? 2 : 3; }

static uint16_t decode_char(const uint8_t *bytes) {
    switch (sequence_length(bytes[0])) {
    case 1:
        return bytes[0];
    case 2:
        return (bytes[0] & 0x1f) << 6 | (bytes[1] & 0x3f);
    default:
        return (bytes[0] & 0x0f) << 12 | (bytes[1] & 0x3f) << 6 | (bytes[2] & 0x3f);
    }
}

static unsigned encoded_length(uint16_t c) { return c != 0 && c < 0x80 ? 1 : c < 0x800 ? 2 : 3; }

bool java_is_modified_utf8(const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < size;) {
        unsigned length = sequence_length(bytes[i]);
        if (length > size - i || bytes[i] >= 0xf0 || (bytes[i] & 0xc0) == 0x80) {
            return false;
        }
        for (unsigned k = 1; k < length; k++) {
            if ((bytes[i + k] & 0xc0) != 0x80) {
                return false;
            }
        }
        if (encoded_length(decode_char(bytes + i)) != length) {
            return false;
        }
        i += length;
    }
    return true;
}

uint32_t java_text_to_chars(const char *text, uint16_t *chars) {
    uint32_t count = 0;
    for (const uint8_t *p = (const uint8_t *)text; *p; p += sequence_length(*p)) {
        chars[count++] = decode_char(p);
    }
    return count;
}

char *java_text_to_utf8(const char *text) {
    if (g_utf8_validate(text, -1, NULL)) {
        return g_strdup(text);
    }
    g_autofree uint16_t *chars = g_new(uint16_t, strlen(text));
    char *utf8 = g_utf16_to_utf8(chars, java_text_to_chars(text, chars), NULL, NULL, NULL);
    return utf8 ? utf8 : g_utf8_make_valid(text, -1);
}

char *java_text_from_utf8(const char *utf8) {
    g_autofree char *valid = g_utf8_make_valid(utf8, -1);
    g_autofree gunichar2 *chars = g_utf8_to_utf16(valid, -1, NULL, NULL, NULL);
    GString *text = g_string_new(NULL);
    for (const gunichar2 *c = chars; *c; c++) {
        g_string_append_unichar(text, *c); /* each surrogate on its own */
    }
    return g_string_free(text, FALSE);
}

/* Skips a/b/C. NULL if a part is empty. */
static const char *skip_binary_name(const char *name) {
    for (;; name++) {
        size_t part = strcspn(name, "./;[");
        if (part == 0) {
            return NULL;
        }
        name += part;
        if (*name != '/') {
            return name;
        }
    }
}

/* NULL if no field type starts here. */
static const char *skip_field_type(const char *type) {
    size_t dimensions = strspn(type, "[");
    if (dimensions > JAVA_MAX_DIMENSIONS) {
        return NULL;
    }
    type += dimensions;
    if (*type == 'L') {
        const char *end = skip_binary_name(type + 1);
        return end && *end == ';' ? end + 1 : NULL;
    }
    return *type != 'V' && java_primitive(*type) ? type + 1 : NULL;
}

bool java_is_class_name(const char *name) {
    const char *end = *name == '[' ? skip_field_type(name) : skip_binary_name(name);
    return end && !*end;
}

bool java_is_field_name(const char *name) { return *name && !strpbrk(name, ".;[/"); }

bool java_is_method_name(const char *name) {
    return (*name && !strpbrk(name, ".;[/<>")) || g_str_equal(name, "<init>") || g_str_equal(name, "<clinit>");
}

bool java_is_field_descriptor(const char *descriptor) {
    const char *end = skip_field_type(descriptor);
    return end && !*end;
}

bool java_is_method_descriptor(const char *descriptor) {
    const char *p = *descriptor == '(' ? descriptor + 1 : NULL;
    while (p && *p != ')') {
        p = skip_field_type(p);
    }
    return p && (g_str_equal(p + 1, "V") || java_is_field_descriptor(p + 1)) &&
           java_parameter_words(descriptor) <= JAVA_MAX_ARGUMENT_WORDS;
}

const char *java_type_end(const char *type) {
    while (*type == '[') {
        type++;
    }
    return (*type == 'L' ? strchr(type, ';') : type) + 1;
}

const char *java_result_type(const char *method_descriptor) {
    const char *p = method_descriptor + 1;
    while (*p != ')') { /* a class name may hold a parenthesis */
        p = java_type_end(p);
    }
    return p + 1;
}

unsigned java_parameter_words(const char *method_descriptor) {
    unsigned words = 0;
    for (const char *p = method_descriptor + 1; *p != ')'; p = java_type_end(p)) {
        words += java_type_words(p);
    }
    return words;
}

char *java_type_class_name(const char *type) {
    size_t length = java_type_end(type) - type;
    return *type == 'L' ? g_strndup(type + 1, length - 2) : g_strndup(type, length);
}

char *java_array_name(const char *component) { return g_strdup_printf(*component == '[' ? "[%s" : "[L%s;", component); }

bool java_is_platform_class(const char *class_name) {
    return g_str_has_prefix(class_name, "java/") || g_str_has_prefix(class_name, "javax/");
}

static size_t package_length(const char *class_name) {
    const char *slash = strrchr(class_name, '/');
    return slash ? slash - class_name : 0;
}

bool java_same_package(const char *class_name, const char *other) {
    size_t length = package_length(class_name);
    return length == package_length(other) && memcmp(class_name, other, length) == 0;
}

static void append_type(GString *title, const char *type, bool qualified) {
    size_t dimensions = strspn(type, "[");
    type += dimensions;
    if (*type == 'L') {
        g_autofree char *name = java_type_class_name(type);
        const char *slash = strrchr(name, '/');
        g_string_append(title, slash && !qualified ? slash + 1 : g_strdelimit(name, "/", '.'));
    } else {
        g_string_append(title, java_primitive(*type)->name);
    }
    while (dimensions--) {
        g_string_append(title, "[]");
    }
}

char *java_name_title(const char *class_name) {
    if (*class_name != '[') {
        return g_strdelimit(java_text_to_utf8(class_name), "/", '.');
    }
    g_autoptr(GString) title = g_string_new(NULL);
    append_type(title, class_name, true);
    return java_text_to_utf8(title->str);
}

char *java_member_title(const char *class_name, const char *name, const char *descriptor) {
    g_autoptr(GString) member = g_string_new(name);
    if (*descriptor == '(') {
        g_string_append_c(member, '(');
        for (const char *p = descriptor + 1; *p != ')'; p = java_type_end(p)) {
            g_string_append(member, p == descriptor + 1 ? "" : ", ");
            append_type(member, p, false);
        }
        g_string_append_c(member, ')');
    }
    g_autofree char *owner = java_name_title(class_name);
    g_autofree char *utf8 = java_text_to_utf8(member->str);
    return g_strconcat(owner, ".", utf8, NULL);
}

char *java_class_title(const JavaClass *class) { return java_name_title(class->name); }

char *java_method_title(const JavaMethod *method) {
    return java_member_title(method->owner->name, method->name, method->descriptor);
}
