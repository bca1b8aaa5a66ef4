package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiPredicate;
import pjsim.internal.Disk;

/** Lists folders and walks trees, in the order of their names. */
final class Trees {
    private Trees() {}

    static List<Path> entries(Path folder) throws IOException {
        long handle = Access.ask(folder, Disk.LIST);
        if (handle == Disk.NOT_FOLDER) {
            throw new NotDirectoryException(folder.toString());
        }
        List<Path> entries = new ArrayList<>();
        for (String name : Disk.names((int)Access.checked(handle, folder, null))) {
            entries.add(folder.resolve(name));
        }
        return entries;
    }

    static FileVisitResult walk(Path path, int depth, FileVisitor<? super Path> visitor) throws IOException {
        Attributes attributes;
        List<Path> entries;
        try {
            attributes = new Attributes(Access.demand(path, Disk.IS_FOLDER) == 1, Files.size(path));
            entries = attributes.isDirectory() && depth > 0 ? entries(path) : null;
        } catch (IOException e) {
            return visitor.visitFileFailed(path, e);
        }
        if (entries == null) {
            return visitor.visitFile(path, attributes);
        }
        FileVisitResult result = visitor.preVisitDirectory(path, attributes);
        if (result != FileVisitResult.CONTINUE) {
            return result;
        }
        for (int i = 0; i < entries.size() && result != FileVisitResult.SKIP_SIBLINGS; i++) {
            result = walk(entries.get(i), depth - 1, visitor);
            if (result == FileVisitResult.TERMINATE) {
                return result;
            }
        }
        return visitor.postVisitDirectory(path, null) == FileVisitResult.TERMINATE ? FileVisitResult.TERMINATE
                                                                                   : FileVisitResult.CONTINUE;
    }

    static List<Path> find(Path start, int depth, BiPredicate<Path, BasicFileAttributes> wanted) throws IOException {
        if (depth < 0) {
            throw new IllegalArgumentException("The depth is negative");
        }
        List<Path> found = new ArrayList<>();
        walk(start, depth, new SimpleFileVisitor<Path>() {
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return visitFile(folder, attributes);
            }

            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (wanted.test(file, attributes)) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return found;
    }

    private static final class Attributes implements BasicFileAttributes {
        private final boolean isDirectory;
        private final long size;

        Attributes(boolean isDirectory, long size) {
            this.isDirectory = isDirectory;
            this.size = size;
        }

        public boolean isDirectory() { return isDirectory; }
        public long size() { return size; }
        public boolean isRegularFile() { return !isDirectory; }
        public boolean isSymbolicLink() { return false; }
        public boolean isOther() { return false; }
    }

    static final class Listing implements DirectoryStream<Path> {
        private List<Path> entries = new ArrayList<>();

        Listing(Path folder, Filter<? super Path> filter) throws IOException {
            for (Path entry : entries(folder)) {
                if (filter.accept(entry)) {
                    entries.add(entry);
                }
            }
        }

        public Iterator<Path> iterator() {
            if (entries == null) {
                throw new IllegalStateException("The stream is closed or has given its iterator");
            }
            Iterator<Path> iterator = entries.iterator();
            close();
            return iterator;
        }

        public void close() { entries = null; }
    }
}
