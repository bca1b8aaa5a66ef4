package java.util.stream;

/** A running result that a lambda can change. */
final class Cell<T> {
    T value;
    boolean filled;
    Cell(T value) { this.value = value; }
}
