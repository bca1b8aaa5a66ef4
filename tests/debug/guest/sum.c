#include <stdio.h>

volatile int total;

__attribute__((noinline)) static void add(int amount, int times) {
    for (int i = 0; i < times; i++) {
        total += amount; /* add */
    }
}

__attribute__((noinline)) static void twice(int amount) {
    add(amount, amount); /* twice */
    add(amount + 1, 1);
    total++;
}

int main(int count, char **words) {
    twice(count + 1); /* main */
    printf("%s %d\n", words[0], total);
    return 7;
}
