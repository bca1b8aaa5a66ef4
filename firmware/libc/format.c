/* printf and its family. */
#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "firmware/libc/decimal.h"

/* Text goes to the stream if there is one, otherwise to the buffer while it has room. */
typedef struct {
    FILE *stream;
    char *buffer;
    size_t room, length;
} Output;

typedef struct {
    bool left, zeros, alternate;
    char positive_sign;
    int width, precision; /* a precision below 0 is not given */
    int bytes;            /* of an integer argument */
    char conversion;
} Field;

static void put(Output *out, char character) {
    if (out->stream) {
        fputc(character, out->stream);
    } else if (out->length < out->room) {
        out->buffer[out->length] = character;
    }
    out->length++;
}

static void repeat(Output *out, char character, int count) {
    for (; count > 0; count--) {
        put(out, character);
    }
}

static void put_text(Output *out, const char *text, size_t length) {
    for (size_t i = 0; i < length; i++) {
        put(out, text[i]);
    }
}

/* Writes what goes before a body of `length` characters. Returns how many spaces go after it. */
static int open_field(Output *out, const Field *field, const char *prefix, int length) {
    int padding = field->width - (int)strlen(prefix) - length;
    repeat(out, ' ', field->left || field->zeros ? 0 : padding);
    put_text(out, prefix, strlen(prefix));
    repeat(out, '0', !field->left && field->zeros ? padding : 0);
    return field->left ? padding : 0;
}

static void put_string(Output *out, Field field, const char *prefix, const char *text, size_t length) {
    field.zeros = false;
    int after = open_field(out, &field, prefix, (int)length);
    put_text(out, text, length);
    repeat(out, ' ', after);
}

static void put_integer(Output *out, Field field, const char *prefix, uint64_t value) {
    char digits[22], *end = digits + sizeof digits, *first = end;
    const char *alphabet = field.conversion == 'X' ? "0123456789ABCDEF" : "0123456789abcdef";
    int shift = field.conversion == 'o' ? 3 : strchr("xXp", field.conversion) ? 4 : 0;
    for (uint64_t rest; value != 0; value = rest) {
        rest = shift ? value >> shift : value / 10;
        *--first = alphabet[(uint32_t)value - (shift ? (uint32_t)rest << shift : (uint32_t)rest * 10)];
    }
    int count = (int)(end - first), zeros = (field.precision < 0 ? 1 : field.precision) - count;
    zeros = zeros > 0 ? zeros : field.alternate && field.conversion == 'o';
    field.zeros &= field.precision < 0;
    int after = open_field(out, &field, prefix, zeros + count);
    repeat(out, '0', zeros);
    put_text(out, first, count);
    repeat(out, ' ', after);
}

/* The digits before index `point` go before the point. */
static void put_decimal(Output *out, const Field *field, const char *sign, const Decimal *decimal, int point,
                        const char *suffix) {
    int whole = point > 0 ? point : 1;
    bool has_point = field->precision > 0 || field->alternate;
    int after = open_field(out, field, sign, whole + has_point + field->precision + (int)strlen(suffix));
    for (int i = point - whole; i < point + field->precision; i++) {
        put(out, pj_decimal_digit(decimal, i));
        repeat(out, '.', i == point - 1 && has_point);
    }
    put_text(out, suffix, strlen(suffix));
    repeat(out, ' ', after);
}

static void put_finite(Output *out, Field field, const char *sign, double value) {
    Decimal decimal;
    pj_decimal_expand(&decimal, value);
    int style = tolower(field.conversion), precision = field.precision < 0 ? 6 : field.precision;
    if (style == 'g') {
        int significant = precision ? precision : 1;
        pj_decimal_round(&decimal, significant);
        style = decimal.point > significant || decimal.point < -3 ? 'e' : 'f';
        precision = (field.alternate ? significant : decimal.count) - (style == 'e' ? 1 : decimal.point);
    }
    field.precision = precision > 0 ? precision : 0;
    pj_decimal_round(&decimal, field.precision + (style == 'e' ? 1 : decimal.point));
    char exponent[sizeof "e+308"] = "";
    if (style == 'e') {
        snprintf(exponent, sizeof exponent, isupper(field.conversion) ? "E%+03d" : "e%+03d", decimal.point - 1);
    }
    put_decimal(out, &field, sign, &decimal, style == 'e' ? 1 : decimal.point, exponent);
}

static void put_double(Output *out, Field field, double value) {
    char sign[] = {__builtin_signbit(value) ? '-' : field.positive_sign, '\0'};
    if (__builtin_isfinite(value)) {
        put_finite(out, field, sign, value);
    } else {
        const char *names = isupper(field.conversion) ? "INFNAN" : "infnan";
        put_string(out, field, sign, names + (__builtin_isnan(value) ? 3 : 0), 3);
    }
}

static int take_number(const char **format, va_list *arguments) {
    if (**format == '*') {
        ++*format;
        return va_arg(*arguments, int);
    }
    int number = 0;
    for (; isdigit(**format); ++*format) {
        number = number * 10 + **format - '0';
    }
    return number;
}

/* Leaves `format` at the conversion's letter. */
static Field take_field(const char **format, va_list *arguments) {
    Field field = {.precision = -1, .bytes = sizeof(int)};
    for (char flag; (flag = **format) && strchr("-0#+ ", flag); ++*format) {
        field.left |= flag == '-';
        field.zeros |= flag == '0';
        field.alternate |= flag == '#';
        field.positive_sign = flag == '+' || (flag == ' ' && !field.positive_sign) ? flag : field.positive_sign;
    }
    field.width = take_number(format, arguments);
    if (field.width < 0) {
        field.left = true;
        field.width = -field.width;
    }
    if (**format == '.') {
        ++*format;
        field.precision = take_number(format, arguments);
    }
    for (char size; (size = **format) && strchr("hljztL", size); ++*format) {
        bool is_long_long = size == 'j' || (size == 'l' && (*format)[1] == 'l');
        field.bytes = is_long_long ? (int)sizeof(long long) : size == 'h' ? field.bytes / 2 : field.bytes;
    }
    field.conversion = **format;
    return field;
}

/* The argument, in the top bits of the result. */
static uint64_t take_integer(const Field *field, va_list *arguments) {
    uint64_t value = field->bytes == sizeof value ? va_arg(*arguments, uint64_t) : va_arg(*arguments, uint32_t);
    return value << (64 - 8 * field->bytes);
}

static void convert(Output *out, Field field, va_list *arguments) {
    int unused_bits = 64 - 8 * field.bytes;
    switch (field.conversion) {
    case 'd':
    case 'i': {
        int64_t value = (int64_t)take_integer(&field, arguments) >> unused_bits;
        char sign[] = {value < 0 ? '-' : field.positive_sign, '\0'};
        put_integer(out, field, sign, value < 0 ? -(uint64_t)value : (uint64_t)value);
        break;
    }
    case 'u':
    case 'o':
    case 'x':
    case 'X':
    case 'p': {
        uint64_t value = take_integer(&field, arguments) >> unused_bits;
        bool has_prefix = field.conversion == 'p' || (field.alternate && value && tolower(field.conversion) == 'x');
        put_integer(out, field, !has_prefix ? "" : field.conversion == 'X' ? "0X" : "0x", value);
        break;
    }
    case 'c':
        put_string(out, field, "", &(char){(char)va_arg(*arguments, int)}, 1);
        break;
    case 's': {
        const char *text = va_arg(*arguments, const char *);
        text = text ? text : "(null)";
        put_string(out, field, "", text, strnlen(text, field.precision));
        break;
    }
    default:
        if (strchr("eEfFgG", field.conversion)) {
            put_double(out, field, va_arg(*arguments, double));
            break;
        }
        /* A conversion that is not supported shows in the output. */
        repeat(out, '%', field.conversion != '%');
        put(out, field.conversion);
    }
}

static int print(Output *out, const char *format, va_list arguments) {
    for (; *format; format++) {
        if (*format != '%') {
            put(out, *format);
            continue;
        }
        format++;
        Field field = take_field(&format, &arguments);
        if (!field.conversion) {
            return EOF;
        }
        convert(out, field, &arguments);
    }
    return (int)out->length;
}

int vfprintf(FILE *restrict stream, const char *restrict format, va_list arguments) {
    return print(&(Output){.stream = stream}, format, arguments);
}

int vsnprintf(char *restrict to, size_t size, const char *restrict format, va_list arguments) {
    Output out = {.buffer = to, .room = size};
    int length = print(&out, format, arguments);
    if (size > 0) {
        to[out.length < size ? out.length : size - 1] = '\0';
    }
    return length;
}

int vprintf(const char *restrict format, va_list arguments) { return vfprintf(stdout, format, arguments); }

int vsprintf(char *restrict to, const char *restrict format, va_list arguments) {
    return vsnprintf(to, SIZE_MAX, format, arguments);
}

#define FORWARD(function, ...)                                                                                         \
    va_list arguments;                                                                                                 \
    va_start(arguments, format);                                                                                       \
    int length = function(__VA_ARGS__, arguments);                                                                     \
    va_end(arguments);                                                                                                 \
    return length

int printf(const char *restrict format, ...) { FORWARD(vprintf, format); }

int fprintf(FILE *restrict stream, const char *restrict format, ...) { FORWARD(vfprintf, stream, format); }

int sprintf(char *restrict to, const char *restrict format, ...) { FORWARD(vsprintf, to, format); }

int snprintf(char *restrict to, size_t size, const char *restrict format, ...) { FORWARD(vsnprintf, to, size, format); }
