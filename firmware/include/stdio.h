/* The part of <stdio.h> that the core's C library has: the three standard streams, unbuffered. */
#ifndef PJ_STDIO_H
#define PJ_STDIO_H

#include <pj/board.h>
#include <stdarg.h>
#include <stddef.h>

#define EOF (-1)

/* A stream is its device's address. */
typedef struct Stream FILE;
#define stdin ((FILE *)BOARD_INPUT)
#define stdout ((FILE *)BOARD_CONSOLE)
#define stderr ((FILE *)BOARD_ERROR_CONSOLE)

int fputc(int character, FILE *stream);
int putc(int character, FILE *stream);
int putchar(int character);
int fputs(const char *restrict text, FILE *restrict stream);
int puts(const char *text);
size_t fwrite(const void *restrict items, size_t size, size_t count, FILE *restrict stream);
int fflush(FILE *stream);

int fgetc(FILE *stream);
int getc(FILE *stream);
int getchar(void);
char *fgets(char *restrict line, int size, FILE *restrict stream);
size_t fread(void *restrict items, size_t size, size_t count, FILE *restrict stream);

#define PJ_FORMAT(text, first) __attribute__((format(printf, text, first)))
PJ_FORMAT(1, 2) int printf(const char *restrict format, ...);
PJ_FORMAT(2, 3) int fprintf(FILE *restrict stream, const char *restrict format, ...);
PJ_FORMAT(2, 3) int sprintf(char *restrict to, const char *restrict format, ...);
PJ_FORMAT(3, 4) int snprintf(char *restrict to, size_t size, const char *restrict format, ...);
PJ_FORMAT(1, 0) int vprintf(const char *restrict format, va_list arguments);
PJ_FORMAT(2, 0) int vfprintf(FILE *restrict stream, const char *restrict format, va_list arguments);
PJ_FORMAT(2, 0) int vsprintf(char *restrict to, const char *restrict format, va_list arguments);
PJ_FORMAT(3, 0) int vsnprintf(char *restrict to, size_t size, const char *restrict format, va_list arguments);

#endif
