#include "frontends/debug/expression.h"

#include <inttypes.h>
#include <string.h>

#include "frontends/debug/symbols.h"

enum { DEEPEST = 100 };

typedef struct {
    Debugger *debugger;
    const Frame *frame;
    const char *at;
    GError **error;
    unsigned depth;
    bool only_reads; /* nothing is looked up, as in the unused side of && */
} Parser;

/* The loosest first; where one is the start of another, the longer first. */
static const struct {
    const char *text;
    int precedence;
} operators[] = {{"||", 1}, {"&&", 2}, {"|", 3}, {"^", 4}, {"&", 5}, {"==", 6}, {"!=", 6}, {"<<", 8}, {">>", 8},
                 {"<=", 7}, {">=", 7}, {"<", 7}, {">", 7}, {"+", 9}, {"-", 9},  {"*", 10}, {"/", 10}, {"%", 10}};

static bool parse_binary(Parser *p, int loosest, Value *value);

static bool next_is(Parser *p, const char *text) {
    p->at += strspn(p->at, " \t");
    return g_str_has_prefix(p->at, text);
}

static bool take(Parser *p, const char *text) {
    bool found = next_is(p, text);
    p->at += found ? strlen(text) : 0;
    return found;
}

static bool refuse_next(Parser *p, const char *wanted) {
    return *p->at ? refuse(p->error, "expected %s at '%s'", wanted, p->at)
                  : refuse(p->error, "expected %s at the end", wanted);
}

static char *take_name(Parser *p) {
    next_is(p, "");
    const char *start = p->at;
    while (g_ascii_isalnum(*p->at) || *p->at == '_' || *p->at == '$' || *p->at & 0x80) {
        p->at++;
    }
    return g_strndup(start, p->at - start);
}

static bool parse_literal(Parser *p, Value *value) {
    g_autofree char *text = take_name(p);
    uint64_t number;
    if (!parse_number(text, &number, p->error)) {
        return false;
    }
    *value = value_of(number > UINT32_MAX ? 'J' : g_str_has_prefix(text, "0x") ? TYPE_WORD : 'I', (int64_t)number);
    return true;
}

/* "Outer.Inner.count" grows a part at a time until it names something. */
static bool parse_name(Parser *p, Value *value) {
    g_autoptr(GString) name = g_string_new(NULL);
    g_autofree char *first = take_name(p);
    if (take(p, "[]@") || take(p, "@")) { /* as objects are shown */
        bool parsed = parse_literal(p, value);
        value->type = TYPE_REFERENCE;
        return parsed;
    }
    if (!*first) {
        return refuse_next(p, "a name or a number");
    }
    if (*first == '$' && !p->only_reads) {
        return find_special(p->debugger, first + 1, value) ||
               refuse(p->error, "%s has no value; 'help print' lists the names with a $", first);
    }
    for (g_string_assign(name, first); !p->only_reads && !find_name(p->debugger, p->frame, name->str, value);) {
        if (!take(p, ".")) {
            return refuse(p->error, "there is no '%s' here; 'info locals' lists the variables", name->str);
        }
        g_autofree char *part = take_name(p);
        g_string_append_printf(name, "%c%s", g_ascii_isupper(*part) && next_is(p, ".") ? '$' : '.', part);
    }
    return true;
}

static bool require_object(Parser *p, const Value *value) {
    if (value->type == TYPE_ABSENT_OBJECT) {
        return refuse(p->error, "object %" PRId64 " has been freed, or is not yet made", value->number);
    }
    if (value->type != TYPE_REFERENCE && value->type != TYPE_WORD) {
        return refuse(p->error, "only an object has fields or elements");
    }
    if (!address_of(value->number)) {
        return refuse(p->error, "null has no fields or elements");
    }
    return is_object(p->debugger->guest, value->number) ||
           refuse(p->error, "there is no object at 0x%x", address_of(value->number));
}

static bool parse_member(Parser *p, Value *value) {
    g_autofree char *name = take_name(p);
    Ref object = value->number;
    if (!*name) {
        return refuse_next(p, "a field's name");
    }
    if (p->only_reads || !require_object(p, value)) {
        return p->only_reads;
    }
    g_autofree char *class = names_object(p->debugger->names, object);
    return find_member(p->debugger, object, name, value) || refuse(p->error, "%s has no field '%s'", class, name);
}

static bool parse_element(Parser *p, Value *value) {
    const Guest *guest = p->debugger->guest;
    Value index;
    if (!parse_binary(p, 0, &index) || !(take(p, "]") || refuse_next(p, "']'"))) {
        return false;
    }
    if (p->only_reads || !require_object(p, value)) {
        return p->only_reads;
    }
    if (!is_array(guest, value->number)) {
        return refuse(p->error, "only an array has elements");
    }
    uint32_t length = guest_word(guest, guest_body(guest, value->number));
    if (index.number < 0 || index.number >= length) {
        return refuse(p->error, "index %" PRId64 " is out of bounds for length %u", index.number, length);
    }
    *value = value_of_element(guest, value->number, index.number);
    return true;
}

static bool parse_postfix(Parser *p, Value *value) {
    bool parsed = take(p, "(")              ? parse_binary(p, 0, value) && (take(p, ")") || refuse_next(p, "')'"))
                  : g_ascii_isdigit(*p->at) ? parse_literal(p, value)
                                            : parse_name(p, value);
    while (parsed && (next_is(p, ".") || next_is(p, "["))) {
        parsed = *p->at++ == '.' ? parse_member(p, value) : parse_element(p, value);
    }
    return parsed && (!next_is(p, "(") || refuse(p->error, "the debugger cannot call methods"));
}

static bool require_integer(Parser *p, const Value *value) {
    return (value->type != 'F' && value->type != 'D') ||
           refuse(p->error, "floats and doubles can be shown, but not compared or calculated with");
}

static bool apply_unary(Parser *p, char sign, Value *value) {
    if (sign == '&') {
        bool has_address = value->address || p->only_reads;
        *value = value_of(TYPE_WORD, value->address);
        return has_address || refuse(p->error, "only a variable, field or element has an address");
    }
    if (sign == '*') {
        *value = value->type == TYPE_REFERENCE ? value_of(TYPE_REFERENCE, value->number)
                                               : value_at(p->debugger->guest, TYPE_WORD, value->number, 0);
        return true;
    }
    if (!require_integer(p, value)) {
        return false;
    }
    *value = sign == '!' ? value_of('Z', !value->number)
                         : value_of(value->type == 'J' ? 'J' : 'I', (int64_t)(0 - (uint64_t)value->number));
    return true;
}

static bool parse_unary(Parser *p, Value *value) {
    *value = value_of('I', 0);
    if (++p->depth > DEEPEST) {
        return refuse(p->error, "the expression is nested too deeply");
    }
    next_is(p, "");
    char sign = *p->at && strchr("-!*&", *p->at) ? *p->at++ : 0;
    bool parsed = sign ? parse_unary(p, value) && apply_unary(p, sign, value) : parse_postfix(p, value);
    p->depth--;
    return parsed;
}

static bool compare(const char *sign, const Value *a, const Value *b) {
    switch (sign[0]) {
    case '=':
    case '!':
        return values_equal(a, b) == (sign[0] == '=');
    case '<':
        return a->number < b->number || (sign[1] && a->number == b->number);
    case '>':
        return a->number > b->number || (sign[1] && a->number == b->number);
    case '&':
        return a->number && b->number;
    default:
        return a->number || b->number;
    }
}

/* In 64 bits, wrapping round. */
static int64_t calculate(char sign, int64_t a, int64_t b) {
    switch (sign) {
    case '+':
        return (int64_t)((uint64_t)a + (uint64_t)b);
    case '-':
        return (int64_t)((uint64_t)a - (uint64_t)b);
    case '*':
        return (int64_t)((uint64_t)a * (uint64_t)b);
    case '/':
        return b == -1 ? calculate('-', 0, a) : a / b;
    case '%':
        return b == -1 ? 0 : a % b;
    case '<':
        return (int64_t)((uint64_t)a << (b & 63));
    case '>':
        return a >> (b & 63);
    case '&':
        return a & b;
    case '|':
        return a | b;
    default:
        return a ^ b;
    }
}

static bool apply_binary(Parser *p, const char *sign, Value *a, const Value *b) {
    static const char *const tests[] = {"||", "&&", "==", "!=", "<=", ">=", "<", ">", NULL};
    if (!require_integer(p, a) || !require_integer(p, b)) {
        return false;
    }
    if (g_strv_contains(tests, sign) || p->only_reads) {
        *a = value_of('Z', compare(sign, a, b));
        return true;
    }
    if (strchr("/%", *sign) && !b->number) {
        return refuse(p->error, "division by zero");
    }
    bool is_address = a->type == TYPE_WORD || a->type == TYPE_REFERENCE;
    int64_t result = calculate(*sign, a->number, b->number);
    *a = is_address ? value_of(TYPE_WORD, (uint32_t)result) : value_of(result == (int32_t)result ? 'I' : 'J', result);
    return true;
}

static bool parse_binary(Parser *p, int loosest, Value *value) {
    bool parsed = parse_unary(p, value);
    while (parsed) {
        size_t row = 0;
        while (row < G_N_ELEMENTS(operators) && !next_is(p, operators[row].text)) {
            row++;
        }
        if (row == G_N_ELEMENTS(operators) || operators[row].precedence <= loosest) {
            break;
        }
        const char *sign = operators[row].text;
        take(p, sign);
        bool only_read = p->only_reads;
        p->only_reads |= g_str_equal(sign, value->number ? "||" : "&&");
        Value right;
        parsed = parse_binary(p, operators[row].precedence, &right);
        p->only_reads = only_read;
        parsed = parsed && apply_binary(p, sign, value, &right);
    }
    return parsed;
}

static bool parse_whole(Parser *p, Value *value) {
    if (!parse_binary(p, 0, value)) {
        return false;
    }
    if (next_is(p, "=")) {
        return refuse(p->error, "the debugger never changes the program; to compare, write ==");
    }
    return !*p->at || refuse_next(p, "an operator");
}

bool evaluate_in(Debugger *debugger, const Frame *frame, const char *text, Value *value, GError **error) {
    return parse_whole(&(Parser){.debugger = debugger, .frame = frame, .at = text, .error = error}, value);
}

bool evaluate(Debugger *debugger, const char *text, Value *value, GError **error) {
    return evaluate_in(debugger, java_frame(debugger->frames, debugger->selected), text, value, error);
}

bool check_expression(Debugger *debugger, const char *text, GError **error) {
    return parse_whole(&(Parser){.debugger = debugger, .at = text, .error = error, .only_reads = true}, &(Value){0});
}
