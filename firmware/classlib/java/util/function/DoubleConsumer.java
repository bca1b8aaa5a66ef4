package java.util.function;

import java.util.Objects;

/** An action on a double. */
public interface DoubleConsumer {
    void accept(double value);

    default DoubleConsumer andThen(DoubleConsumer after) {
        Objects.requireNonNull(after);
        return x -> {
            accept(x);
            after.accept(x);
        };
    }
}
