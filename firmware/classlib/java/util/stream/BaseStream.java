package java.util.stream;

/** Every stream here is sequential, whatever the program asks for. */
public interface BaseStream<T, S extends BaseStream<T, S>> extends AutoCloseable {
    @SuppressWarnings("unchecked")
    default S sequential() {
        return (S)this;
    }

    default S parallel() { return sequential(); }
    default S unordered() { return sequential(); }
    default boolean isParallel() { return false; }
    default void close() {}
}
