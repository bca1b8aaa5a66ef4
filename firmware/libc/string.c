/* The string functions of <string.h>. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

size_t strlen(const char *text) {
    const char *end = text;
    while (*end) {
        end++;
    }
    return end - text;
}

size_t strnlen(const char *text, size_t limit) {
    const char *end = memchr(text, 0, limit);
    return end ? (size_t)(end - text) : limit;
}

int strcmp(const char *left, const char *right) {
    for (; *left && *left == *right; left++) {
        right++;
    }
    return (uint8_t)*left - (uint8_t)*right;
}

int strncmp(const char *left, const char *right, size_t limit) {
    for (; limit > 0 && *left && *left == *right; limit--, left++) {
        right++;
    }
    return limit > 0 ? (uint8_t)*left - (uint8_t)*right : 0;
}

char *strcpy(char *restrict to, const char *restrict from) { return memcpy(to, from, strlen(from) + 1); }

char *strncpy(char *restrict to, const char *restrict from, size_t size) {
    size_t length = strnlen(from, size);
    memset(to + length, 0, size - length);
    return memcpy(to, from, length);
}

char *strcat(char *restrict to, const char *restrict from) { return strncat(to, from, SIZE_MAX); }

char *strncat(char *restrict to, const char *restrict from, size_t limit) {
    char *end = to + strlen(to);
    size_t length = strnlen(from, limit);
    memcpy(end, from, length);
    end[length] = '\0';
    return to;
}

char *strchr(const char *text, int character) {
    while (*text && *text != (char)character) {
        text++;
    }
    return *text == (char)character ? (char *)text : NULL;
}

char *strrchr(const char *text, int character) {
    const char *last = NULL;
    do {
        last = *text == (char)character ? text : last;
    } while (*text++);
    return (char *)last;
}

char *strstr(const char *text, const char *part) {
    size_t length = strlen(part);
    do {
        if (strncmp(text, part, length) == 0) {
            return (char *)text;
        }
    } while (*text++);
    return NULL;
}

size_t strspn(const char *text, const char *accepted) {
    size_t length = 0;
    while (text[length] && strchr(accepted, text[length])) {
        length++;
    }
    return length;
}

size_t strcspn(const char *text, const char *rejected) {
    size_t length = 0;
    while (!strchr(rejected, text[length])) {
        length++;
    }
    return length;
}

char *strpbrk(const char *text, const char *wanted) {
    text += strcspn(text, wanted);
    return *text ? (char *)text : NULL;
}

char *strtok(char *restrict text, const char *restrict separators) {
    static char *rest = "";
    char *token = text ? text : rest;
    token += strspn(token, separators);
    rest = token + strcspn(token, separators);
    if (*rest) {
        *rest++ = '\0';
    }
    return *token ? token : NULL;
}

char *strdup(const char *text) {
    size_t size = strlen(text) + 1;
    char *copy = malloc(size);
    return copy ? memcpy(copy, text, size) : NULL;
}
