/* Runs every command of the lessons, and of the debugger's page. */
#include "tests/support/doc_commands.h"
#include "tests/support/test.h"

TEST(lessons, lost_object) { expect_doc_commands("docs/lessons/1-lost-object.md"); }

TEST(lessons, cars) { expect_doc_commands("docs/lessons/2-cars.md"); }

TEST(lessons, roots) { expect_doc_commands("docs/lessons/3-roots.md"); }

TEST(lessons, scopes) { expect_doc_commands("docs/lessons/4-scopes.md"); }

TEST(lessons, three_traps) { expect_doc_commands("docs/lessons/5-three-traps.md"); }

TEST(lessons, your_handler) { expect_doc_commands("docs/lessons/6-your-handler.md"); }

TEST(lessons, debugger_page) { expect_doc_commands("docs/debugger.md"); }
