package java.util.function;

import java.util.Objects;

/** A test of an int. */
public interface IntPredicate {
    boolean test(int value);

    default IntPredicate and(IntPredicate other) {
        Objects.requireNonNull(other);
        return x -> test(x) && other.test(x);
    }

    default IntPredicate or(IntPredicate other) {
        Objects.requireNonNull(other);
        return x -> test(x) || other.test(x);
    }

    default IntPredicate negate() { return x -> !test(x); }
}
