/* Arithmetic on ints and longs. */
#ifndef CPU_SEMANTICS_INTEGER_H
#define CPU_SEMANTICS_INTEGER_H

#include "cpu/semantics/exec.h"
#include "cpu/timing/arithmetic.h"

#define ORDER(a, b) (((a) > (b)) - ((a) < (b)))

ALWAYS_INLINE int32_t peek_int(const Exec *x, unsigned depth) { return (int32_t)peek(x, depth); }
ALWAYS_INLINE int64_t peek_long(const Exec *x, unsigned depth) { return (int64_t)peek2(x, depth); }

DOES(iadd, replace(x, 2, peek(x, 1) + peek(x, 0)))
DOES(isub, replace(x, 2, peek(x, 1) - peek(x, 0)))
DOES(imul, replace(x, 2, peek(x, 1) * peek(x, 0)))
DOES(iand, replace(x, 2, peek(x, 1) & peek(x, 0)))
DOES(ior, replace(x, 2, peek(x, 1) | peek(x, 0)))
DOES(ixor, replace(x, 2, peek(x, 1) ^ peek(x, 0)))
DOES(ishl, replace(x, 2, peek(x, 1) << peek(x, 0) % 32))
DOES(ishr, replace(x, 2, peek_int(x, 1) >> peek(x, 0) % 32))
DOES(iushr, replace(x, 2, peek(x, 1) >> peek(x, 0) % 32))
DOES(ineg, replace(x, 1, -peek(x, 0)))
DOES(iucmp, replace(x, 2, ORDER(peek(x, 1), peek(x, 0))))

/* The host faults on INT32_MIN / -1, so a divisor of -1 never reaches it. */
BODY(idiv) {
    int32_t divisor = peek_int(x, 0);
    if (divisor == 0) {
        return TRAP_ARITHMETIC;
    }
    return replace(x, 2, divisor == -1 ? -peek(x, 1) : (uint32_t)(peek_int(x, 1) / divisor));
}

BODY(irem) {
    int32_t divisor = peek_int(x, 0);
    if (divisor == 0) {
        return TRAP_ARITHMETIC;
    }
    return replace(x, 2, divisor == -1 ? 0 : peek_int(x, 1) % divisor);
}

DOES(ladd, replace2(x, 4, peek2(x, 2) + peek2(x, 0)))
DOES(lsub, replace2(x, 4, peek2(x, 2) - peek2(x, 0)))
DOES(land, replace2(x, 4, peek2(x, 2) & peek2(x, 0)))
DOES(lor, replace2(x, 4, peek2(x, 2) | peek2(x, 0)))
DOES(lxor, replace2(x, 4, peek2(x, 2) ^ peek2(x, 0)))
DOES(lshl, replace2(x, 3, peek2(x, 1) << peek(x, 0) % 64))
DOES(lshr, replace2(x, 3, peek_long(x, 1) >> peek(x, 0) % 64))
DOES(lushr, replace2(x, 3, peek2(x, 1) >> peek(x, 0) % 64))
DOES(lneg, replace2(x, 2, -peek2(x, 0)))
DOES(lcmp, replace(x, 4, ORDER(peek_long(x, 2), peek_long(x, 0))))

DOES(i2l, replace2(x, 1, (int64_t)peek_int(x, 0)))
DOES(l2i, drop(x, 1))
DOES(i2b, replace(x, 1, extend(peek(x, 0), 1, SIGNED)))
DOES(i2s, replace(x, 1, extend(peek(x, 0), 2, SIGNED)))
DOES(i2c, replace(x, 1, extend(peek(x, 0), 2, UNSIGNED)))

#endif
