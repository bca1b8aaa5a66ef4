package java.util.function;

import java.util.Objects;

/** A function from int to int. */
public interface IntUnaryOperator {
    int applyAsInt(int value);

    default IntUnaryOperator andThen(IntUnaryOperator after) {
        Objects.requireNonNull(after);
        return x -> after.applyAsInt(applyAsInt(x));
    }

    default IntUnaryOperator compose(IntUnaryOperator before) { return before.andThen(this); }
    static IntUnaryOperator identity() { return x -> x; }
}
