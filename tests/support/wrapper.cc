// The one C++ file of the tests: it hands the C tests of test.h to GoogleTest.
#include <gtest/gtest.h>

#include <cstdarg>
#include <cstdio>
#include <cstring>

#include "tests/support/test.h"

namespace {

class CTest : public testing::Test {
  public:
    explicit CTest(void (*body)()) : body_(body) {}
    void TestBody() override { body_(); }

  private:
    void (*body_)();
};

} // namespace

void test_register(const char *suite, const char *name, const char *file, int line, void (*body)()) {
    testing::RegisterTest(suite, name, nullptr, nullptr, file, line, [body]() -> CTest * { return new CTest(body); });
}

bool test_true(const char *file, int line, bool holds, const char *format, ...) {
    if (!holds) {
        char message[16384];
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(message, sizeof message, format, arguments);
        va_end(arguments);
        ADD_FAILURE_AT(file, line) << message;
    }
    return holds;
}

bool test_equal(const char *file, int line, const char *what, int64_t actual, int64_t expected) {
    return test_true(file, line, actual == expected, "%s is %lld (0x%llx), not %lld (0x%llx)", what,
                     static_cast<long long>(actual), static_cast<unsigned long long>(actual),
                     static_cast<long long>(expected), static_cast<unsigned long long>(expected));
}

bool test_text(const char *file, int line, const char *what, const char *actual, const char *expected) {
    if (actual == nullptr || expected == nullptr) {
        return test_true(file, line, false, "%s, or the text expected of it, is missing", what);
    }
    const testing::ScopedTrace place(file, line, what);
    EXPECT_STREQ(actual, expected);
    return strcmp(actual, expected) == 0;
}

bool test_contains(const char *file, int line, const char *what, const char *actual, const char *part) {
    return test_true(file, line, actual != nullptr && strstr(actual, part) != nullptr, "%s lacks \"%s\":\n%s", what,
                     part, actual != nullptr ? actual : "(nothing)");
}

int main(int argc, char **argv) {
    testing::InitGoogleTest(&argc, argv);
    return RUN_ALL_TESTS();
}
