/* Tests written in C, run by GoogleTest through wrapper.cc. */
#ifndef TESTS_SUPPORT_TEST_H
#define TESTS_SUPPORT_TEST_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

void test_register(const char *suite, const char *name, const char *file, int line, void (*body)(void));
/* Each returns whether the expectation held, and fails the running test if not. */
bool test_true(const char *file, int line, bool holds, const char *format, ...) __attribute__((format(printf, 4, 5)));
bool test_equal(const char *file, int line, const char *what, int64_t actual, int64_t expected);
bool test_text(const char *file, int line, const char *what, const char *actual, const char *expected);
bool test_contains(const char *file, int line, const char *what, const char *actual, const char *part);

#ifdef __cplusplus
}
#else

#define TEST(suite, name)                                                                                              \
    static void suite##_##name(void);                                                                                  \
    __attribute__((constructor)) static void register_##suite##_##name(void) {                                         \
        test_register(#suite, #name, __FILE__, __LINE__, suite##_##name);                                              \
    }                                                                                                                  \
    static void suite##_##name(void)

#define EXPECT(condition) test_true(__FILE__, __LINE__, (condition), "%s", #condition)
#define EXPECT_THAT(condition, ...) test_true(__FILE__, __LINE__, (condition), __VA_ARGS__)
#define EXPECT_EQ(actual, expected) test_equal(__FILE__, __LINE__, #actual, (int64_t)(actual), (int64_t)(expected))
#define EXPECT_TEXT(actual, expected) test_text(__FILE__, __LINE__, #actual, (actual), (expected))
#define EXPECT_CONTAINS(actual, part) test_contains(__FILE__, __LINE__, #actual, (actual), (part))

/* Ends the test when an expectation fails: REQUIRE(EXPECT_EQ(count, 2)). */
#define REQUIRE(expectation)                                                                                           \
    do {                                                                                                               \
        if (!(expectation)) {                                                                                          \
            return;                                                                                                    \
        }                                                                                                              \
    } while (0)

#endif
#endif
