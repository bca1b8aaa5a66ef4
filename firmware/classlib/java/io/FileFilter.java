package java.io;

/** Chooses among the files of a folder. */
public interface FileFilter {
    boolean accept(File file);
}
