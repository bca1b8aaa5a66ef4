package java.util.function;

import java.util.Objects;

/** A test of a double. */
public interface DoublePredicate {
    boolean test(double value);

    default DoublePredicate and(DoublePredicate other) {
        Objects.requireNonNull(other);
        return x -> test(x) && other.test(x);
    }

    default DoublePredicate or(DoublePredicate other) {
        Objects.requireNonNull(other);
        return x -> test(x) || other.test(x);
    }

    default DoublePredicate negate() { return x -> !test(x); }
}
