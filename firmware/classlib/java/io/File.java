package java.io;

import java.nio.file.Path;
import java.util.Arrays;
import pjsim.internal.Disk;
import pjsim.internal.PathText;

/** The path of a file or folder. The program may read and change all that it can see. */
public class File implements Serializable, Comparable<File> {
    public static final char separatorChar = '/';
    public static final String separator = "/";
    public static final char pathSeparatorChar = ':';
    public static final String pathSeparator = ":";

    /** The API's, which the hash of a path is mixed with. */
    private static final int HASH_MASK = 1234321;

    private final String path;

    public File(String path) { this.path = PathText.tidy(path); }
    public File(String parent, String child) { this(parent == null ? child : parent.concat("/").concat(child)); }
    public File(File parent, String child) { this(parent == null ? null : parent.path, child); }
    public static File[] listRoots() { return new File[] {new File("/")}; }

    public String getPath() { return path; }
    public String toString() { return getPath(); }
    public Path toPath() { return Path.of(path); }
    public String getName() { return PathText.lastName(path); }
    public String getParent() { return PathText.parent(path); }
    public File getParentFile() { return getParent() == null ? null : new File(getParent()); }
    public boolean isAbsolute() { return path.startsWith("/"); }
    public boolean isHidden() { return getName().startsWith("."); }
    public String getAbsolutePath() { return PathText.absolute(path); }
    public File getAbsoluteFile() { return new File(getAbsolutePath()); }
    public String getCanonicalPath() throws IOException { return PathText.withoutDots(getAbsolutePath()); }
    public File getCanonicalFile() throws IOException { return new File(getCanonicalPath()); }
    public int compareTo(File other) { return path.compareTo(other.path); }
    public boolean equals(Object other) { return other instanceof File file && path.equals(file.path); }
    public int hashCode() { return path.hashCode() ^ HASH_MASK; }

    public boolean exists() { return Disk.at(path, Disk.IS_FOLDER) >= 0; }
    public boolean isFile() { return Disk.at(path, Disk.IS_FOLDER) == 0; }
    public boolean isDirectory() { return Disk.at(path, Disk.IS_FOLDER) == 1; }
    public boolean canRead() { return exists(); }
    public boolean canWrite() { return exists(); }
    public long length() { return Math.max(Disk.at(path, Disk.SIZE_OF), 0); }
    public long lastModified() { return Math.max(Disk.at(path, Disk.TIME_OF), 0); }
    public boolean delete() { return Disk.at(path, Disk.DELETE) == 0; }
    public void deleteOnExit() { Disk.at(path, Disk.DELETE_AT_EXIT); }
    public boolean renameTo(File other) { return Disk.rename(path, other.path) == 0; }
    public boolean mkdir() { return Disk.at(path, Disk.MAKE_FOLDER) == 0; }

    public boolean mkdirs() {
        if (exists()) {
            return false;
        }
        if (mkdir()) {
            return true;
        }
        File plain = new File(PathText.withoutDots(path)), parent = plain.getParentFile();
        return (parent == null || parent.exists() || parent.mkdirs()) && plain.mkdir();
    }

    public boolean setLastModified(long time) {
        if (time < 0) {
            throw new IllegalArgumentException("Negative time");
        }
        return Disk.at(path, Disk.SET_TIME, time) >= 0;
    }

    public boolean createNewFile() throws IOException {
        int result = Disk.touch(path, Disk.NEW);
        return result != Disk.EXISTS && Disk.checked(result) == 0;
    }

    public static File createTempFile(String prefix, String suffix) throws IOException {
        return createTempFile(prefix, suffix, null);
    }

    public static File createTempFile(String prefix, String suffix, File folder) throws IOException {
        if (prefix.length() < 3) {
            throw new IllegalArgumentException("The prefix " + prefix + " has fewer than 3 characters");
        }
        for (;;) {
            String name = PathText.temporaryName(PathText.lastName(prefix), suffix == null ? ".tmp" : suffix);
            File file = new File(folder == null ? "/" : folder.path, name);
            if (file.createNewFile()) {
                return file;
            }
        }
    }

    public String[] list() {
        int handle = (int)Disk.at(path, Disk.LIST);
        return handle < 0 ? null : Disk.names(handle);
    }

    public String[] list(FilenameFilter filter) {
        String[] names = list();
        if (names == null || filter == null) {
            return names;
        }
        int count = 0;
        for (String name : names) {
            if (filter.accept(this, name)) {
                names[count++] = name;
            }
        }
        return Arrays.copyOf(names, count);
    }

    public File[] listFiles() { return inside(list()); }
    public File[] listFiles(FilenameFilter filter) { return inside(list(filter)); }

    public File[] listFiles(FileFilter filter) {
        return inside(filter == null ? list() : list((folder, name) -> filter.accept(new File(folder, name))));
    }

    private File[] inside(String[] names) {
        File[] files = names == null ? null : new File[names.length];
        for (int i = 0; files != null && i < files.length; i++) {
            files[i] = new File(this, names[i]);
        }
        return files;
    }
}
