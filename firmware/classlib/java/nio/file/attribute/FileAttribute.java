package java.nio.file.attribute;

/** Something to set on a new file. The machine supports none. */
public interface FileAttribute<T> {
    String name();
    T value();
}
