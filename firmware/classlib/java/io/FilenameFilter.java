package java.io;

/** Chooses among the names in a folder. */
public interface FilenameFilter {
    boolean accept(File folder, String name);
}
