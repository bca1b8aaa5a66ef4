/* The natives of Holding.java. churn() allocates, and then adds 10 to the object, which an old copy would not show. */
#include "firmware/runtime/runtime.h"

JAVA_FIELD(value_field, "Holding.value");
void churn(void) JAVA_METHOD("Holding.churn()V");
void fail(void) JAVA_METHOD("Holding.fail()V");
Ref fetch(void) JAVA_METHOD("Holding.fetch()LHolding;");

int32_t Java_Holding_afterAllocating(Ref self, int64_t between, Ref other) {
    int32_t before = FIELD(self, value_field);
    Ref alias = other;
    churn();
    return before * 10000 + FIELD(self, value_field) * 100 + FIELD(alias, value_field) + (int32_t)(between >> 33);
}

static int32_t read_later(Ref holding) {
    churn();
    return FIELD(holding, value_field);
}

int32_t Java_Holding_throughHelper(Ref holding) { return read_later(holding); }

int32_t Java_Holding_inLoop(Ref holding, int32_t rounds) {
    int32_t sum = 0;
    for (; rounds > 0; rounds--) {
        sum += FIELD(holding, value_field);
        churn();
    }
    return sum;
}

int32_t Java_Holding_heldLocal(void) {
    Ref holding = fetch();
    HOLD(holding);
    churn();
    return FIELD(holding, value_field);
}

int32_t Java_Holding_forgottenLocal(void) {
    Ref holding = fetch();
    churn();
    return FIELD(holding, value_field);
}

void Java_Holding_throwWhileHolding(void) {
    Ref holding = fetch();
    HOLD(holding);
    fail();
}
