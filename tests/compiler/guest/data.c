/* Structures, unions, pointers, function pointers and initialised data. */
#include <stdint.h>
#include <stdio.h>

#define OPAQUE __attribute__((noinline))

typedef struct {
    char tag;
    int16_t small;
    int64_t large;
    double real;
    char name[11];
} Mixed;

typedef struct __attribute__((packed)) {
    uint8_t first;
    uint32_t unaligned;
    int64_t wide;
    int32_t bits : 13;
    uint64_t more : 41;
} Packed;

typedef struct Node {
    int value;
    struct Node *next;
} Node;

Mixed table[] = {{'a', -2, INT64_MIN + 5, 0.1, "first"}, [2] = {.name = "last", .real = -1e300}};
Packed packed[2] = {{1, 0xdeadbeef, -77, -4000, 0x1fedcba9876}};
Node ring[3] = {{1, &ring[2]}, {2, &ring[0]}, {3, ring + 1}};
const char *words[] = {"zero", &"a one"[2], table[0].name + 1};
int grid[3][5] = {{1, 2}, {[4] = 9}};
int *corner = &grid[1][4];
_Alignas(256) char aligned[3];
static char large[100000];

OPAQUE Mixed changed(Mixed copy, int step) {
    copy.small = (int16_t)(copy.small * step);
    copy.large += step;
    copy.name[1] = 'X';
    return copy;
}

static void show(Mixed m) { printf("%c %d %lld %g %s\n", m.tag, m.small, (long long)m.large, m.real, m.name); }

static int add(int a, int b) { return a + b; }
static int subtract(int a, int b) { return a - b; }
int (*operations[])(int, int) = {add, subtract};

OPAQUE int (*choose(int index))(int, int) { return operations[index]; }

OPAQUE int counter(void) {
    static int count = 40;
    return ++count;
}

OPAQUE void bump(Packed *p) {
    p->unaligned += 0x11111111;
    p->wide *= 1000000007;
    p->bits -= 95;
    p->more ^= p->more >> 7;
}

OPAQUE int sum_of_squares(int count) {
    int total = 0;
    for (int size = 1; size <= count; size++) {
        volatile int squares[size];
        for (int i = 0; i < size; i++) {
            squares[i] = i * i;
        }
        total += squares[size - 1] + (size == count ? sum_of_squares(count - 1) : 0);
    }
    return total;
}

OPAQUE int misalignment(const void *address, uintptr_t alignment) {
    const void *volatile hidden = address;
    return (int)((uintptr_t)hidden % alignment);
}

int main(void) {
    show(changed(changed(table[0], 3), -1000));
    show(table[0]);
    printf("%s %g %d\n", table[2].name, table[2].real, table[1].small);
    packed[1] = packed[0];
    bump(&packed[1]);
    for (int i = 0; i < 2; i++) {
        const Packed *p = &packed[i];
        printf("%d %x %lld %d %llx\n", p->first, p->unaligned, (long long)p->wide, p->bits, (long long)p->more);
    }
    Node *node = ring;
    for (int i = 0; i < 5; i++, node = node->next) {
        printf("%d:%d ", node->value, (int)(node - ring));
    }
    printf("%s %s %s %d\n", words[0], words[1], words[2], *corner + grid[0][1] + grid[2][2]);
    printf("%d %d\n", choose(0)(30, 12), choose(1)(30, 12));
    counter();
    printf("%d %d\n", counter(), sum_of_squares(9));
    _Alignas(64) char local[5];
    printf("%d %d\n", misalignment(aligned, 256), misalignment(local, 64));
    large[counter() * 2000] = 5;
    printf("%d %d\n", large[86000], large[counter()]);
    union {
        float real;
        uint32_t bits;
    } volatile pun = {.real = -1.5F};
    printf("%x\n", pun.bits);
    return 42;
}
