/* Evaluates Java-like expressions against the machine, changing nothing. */
#ifndef FRONTENDS_DEBUG_EXPRESSION_H
#define FRONTENDS_DEBUG_EXPRESSION_H

#include "frontends/debug/values.h"

/* Variables are those of `frame`, a Java frame or NULL. */
bool evaluate_in(Debugger *debugger, const Frame *frame, const char *text, Value *value, GError **error);
/* In the selected frame. */
bool evaluate(Debugger *debugger, const char *text, Value *value, GError **error);
/* Checks the form alone, for an expression that is to be evaluated elsewhere. */
bool check_expression(Debugger *debugger, const char *text, GError **error);

#endif
