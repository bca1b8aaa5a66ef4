/* The standard streams, on the board's consoles. */
#include <pj/core.h>
#include <stdio.h>

int fputc(int character, FILE *stream) {
    pj_ncstore_byte((word)stream, character);
    return (uint8_t)character;
}

int putc(int character, FILE *stream) { return fputc(character, stream); }

int putchar(int character) { return fputc(character, stdout); }

int fputs(const char *restrict text, FILE *restrict stream) {
    for (; *text; text++) {
        fputc(*text, stream);
    }
    return 0;
}

int puts(const char *text) {
    fputs(text, stdout);
    return putchar('\n');
}

size_t fwrite(const void *restrict items, size_t size, size_t count, FILE *restrict stream) {
    for (size_t i = 0; i < size * count; i++) {
        fputc(((const char *)items)[i], stream);
    }
    return size ? count : 0;
}

int fflush(__attribute__((unused)) FILE *stream) { return 0; }

int fgetc(FILE *stream) { return stream == stdin ? (int)pj_ncload_word(BOARD_INPUT) : EOF; }

int getc(FILE *stream) { return fgetc(stream); }

int getchar(void) { return fgetc(stdin); }

char *fgets(char *restrict line, int size, FILE *restrict stream) {
    int length = 0, character = 0;
    while (length < size - 1 && character != '\n' && (character = fgetc(stream)) != EOF) {
        line[length++] = (char)character;
    }
    if (size <= 0 || (length == 0 && character == EOF)) {
        return NULL;
    }
    line[length] = '\0';
    return line;
}

size_t fread(void *restrict items, size_t size, size_t count, FILE *restrict stream) {
    size_t length = 0;
    for (int character; length < size * count && (character = fgetc(stream)) != EOF;) {
        ((char *)items)[length++] = (char)character;
    }
    return size ? length / size : 0;
}
