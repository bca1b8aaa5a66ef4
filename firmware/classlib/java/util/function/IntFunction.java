package java.util.function;

/** A function from an int to an object. */
public interface IntFunction<R> {
    R apply(int value);
}
