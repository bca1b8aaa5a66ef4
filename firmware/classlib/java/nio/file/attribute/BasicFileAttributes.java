package java.nio.file.attribute;

/** What is known of a file. */
public interface BasicFileAttributes {
    boolean isRegularFile();
    boolean isDirectory();
    boolean isSymbolicLink();
    boolean isOther();
    long size();
}
