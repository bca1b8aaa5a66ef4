package java.nio.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pjsim.internal.Disk;
import pjsim.internal.PathText;

/** Operations on files. A link in the working folder looks like what it leads to. */
public final class Files {
    private Files() {}

    public static boolean exists(Path path, LinkOption... options) { return Access.ask(path, Disk.IS_FOLDER) >= 0; }
    public static boolean notExists(Path path, LinkOption... options) {
        return Access.ask(path, Disk.IS_FOLDER) == Disk.ABSENT;
    }
    public static boolean isRegularFile(Path path, LinkOption... options) {
        return Access.ask(path, Disk.IS_FOLDER) == 0;
    }
    public static boolean isDirectory(Path path, LinkOption... options) {
        return Access.ask(path, Disk.IS_FOLDER) == 1;
    }
    public static boolean isReadable(Path path) { return exists(path); }
    public static boolean isWritable(Path path) { return exists(path); }
    public static boolean isHidden(Path path) throws IOException { return path.toFile().isHidden(); }
    public static long size(Path path) throws IOException { return Access.demand(path, Disk.SIZE_OF); }

    public static boolean isSameFile(Path one, Path other) throws IOException {
        return one.equals(other) || one.toRealPath().equals(other.toRealPath());
    }

    public static InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        int mode = Access.mode(options);
        if ((mode & Disk.FOR_WRITING) != 0) {
            throw new UnsupportedOperationException("An input stream cannot write");
        }
        return new FileInputStream(Access.open(path, mode));
    }

    public static OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
        int mode = options.length == 0 ? Disk.CREATE | Disk.TRUNCATE : Access.mode(options);
        if ((mode & Disk.FOR_READING) != 0) {
            throw new IllegalArgumentException("READ not allowed");
        }
        return new FileOutputStream(Access.open(path, mode | Disk.FOR_WRITING));
    }

    public static SeekableByteChannel newByteChannel(Path path, OpenOption... options) throws IOException {
        return Access.open(path, Access.mode(options)).pjsim$channel();
    }

    public static BufferedReader newBufferedReader(Path path) throws IOException {
        return newBufferedReader(path, UTF_8);
    }

    public static BufferedReader newBufferedReader(Path path, Charset charset) throws IOException {
        return new BufferedReader(StrictText.reader(newInputStream(path), charset));
    }

    public static BufferedWriter newBufferedWriter(Path path, OpenOption... options) throws IOException {
        return newBufferedWriter(path, UTF_8, options);
    }

    public static BufferedWriter newBufferedWriter(Path path, Charset charset, OpenOption... options)
        throws IOException {
        return new BufferedWriter(StrictText.writer(newOutputStream(path, options), charset));
    }

    public static byte[] readAllBytes(Path path) throws IOException {
        try (InputStream in = newInputStream(path)) {
            return in.readAllBytes();
        }
    }

    public static String readString(Path path) throws IOException { return readString(path, UTF_8); }

    public static String readString(Path path, Charset charset) throws IOException {
        try (Reader in = StrictText.reader(newInputStream(path), charset)) {
            StringBuilder text = new StringBuilder((int)size(path));
            for (int c = in.read(); c >= 0; c = in.read()) {
                text.append((char)c);
            }
            return text.toString();
        }
    }

    public static List<String> readAllLines(Path path) throws IOException { return readAllLines(path, UTF_8); }

    public static List<String> readAllLines(Path path, Charset charset) throws IOException {
        try (BufferedReader in = newBufferedReader(path, charset)) {
            List<String> lines = new ArrayList<>();
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                lines.add(line);
            }
            return lines;
        }
    }

    public static Stream<String> lines(Path path) throws IOException { return lines(path, UTF_8); }

    /** A stream made from this one does not pass on its close(), so the file is also closed once it has been used. */
    public static Stream<String> lines(Path path, Charset charset) throws IOException {
        var file = Access.open(path, Disk.FOR_READING);
        Stream<String> lines = new BufferedReader(StrictText.reader(new FileInputStream(file), charset)).lines();
        return new Stream<String>() {
            public boolean allMatch(Predicate<? super String> sink) {
                try {
                    return lines.allMatch(sink);
                } finally {
                    close();
                }
            }

            public void close() { file.pjsim$close(); }
        };
    }

    public static Path write(Path path, byte[] bytes, OpenOption... options) throws IOException {
        int length = bytes.length;
        try (OutputStream out = newOutputStream(path, options)) {
            out.write(bytes, 0, length);
        }
        return path;
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, OpenOption... options)
        throws IOException {
        return write(path, lines, UTF_8, options);
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, Charset charset, OpenOption... options)
        throws IOException {
        try (Writer out = newBufferedWriter(path, charset, options)) {
            for (CharSequence line : lines) {
                out.append(line).append('\n');
            }
        }
        return path;
    }

    public static Path writeString(Path path, CharSequence text, OpenOption... options) throws IOException {
        return writeString(path, text, UTF_8, options);
    }

    public static Path writeString(Path path, CharSequence text, Charset charset, OpenOption... options)
        throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        try (Writer out = StrictText.writer(bytes, charset)) {
            out.append(text);
        }
        return write(path, bytes.toByteArray(), options);
    }

    public static Path createFile(Path path, FileAttribute<?>... attributes) throws IOException {
        Access.refuse(attributes);
        Access.checked(Disk.touch(Access.text(path), Disk.NEW), path, null);
        return path;
    }

    public static Path createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
        Access.refuse(attributes);
        Access.demand(path, Disk.MAKE_FOLDER);
        return path;
    }

    public static Path createDirectories(Path path, FileAttribute<?>... attributes) throws IOException {
        if (path.getParent() != null && notExists(path.getParent())) {
            createDirectories(path.getParent(), attributes);
        }
        return isDirectory(path) ? path : createDirectory(path, attributes);
    }

    public static Path createTempFile(String prefix, String suffix, FileAttribute<?>... attributes) throws IOException {
        return createTempFile(Path.of("/"), prefix, suffix, attributes);
    }

    public static Path createTempFile(Path folder, String prefix, String suffix, FileAttribute<?>... attributes)
        throws IOException {
        return createFile(freeName(folder, prefix, suffix == null ? ".tmp" : suffix), attributes);
    }

    public static Path createTempDirectory(String prefix, FileAttribute<?>... attributes) throws IOException {
        return createTempDirectory(Path.of("/"), prefix, attributes);
    }

    public static Path createTempDirectory(Path folder, String prefix, FileAttribute<?>... attributes)
        throws IOException {
        return createDirectory(freeName(folder, prefix, ""), attributes);
    }

    private static Path freeName(Path folder, String prefix, String suffix) {
        for (;;) {
            String name = PathText.temporaryName(prefix == null ? "" : prefix, suffix);
            if (name.contains("/")) {
                throw new IllegalArgumentException("Invalid prefix or suffix");
            }
            if (!exists(folder.resolve(name))) {
                return folder.resolve(name);
            }
        }
    }

    public static void delete(Path path)throws IOException { Access.demand(path, Disk.DELETE); }

    public static boolean deleteIfExists(Path path) throws IOException {
        long result = Access.ask(path, Disk.DELETE);
        return result != Disk.ABSENT && Access.checked(result, path, null) == 0;
    }

    /** Makes way for a copy or a move. False if there is nothing to do. */
    private static boolean clearWay(Path from, Path to, CopyOption[] options) throws IOException {
        Access.demand(from, Disk.IS_FOLDER);
        if (exists(to)) {
            if (isSameFile(from, to)) {
                return false;
            }
            if (!Access.has(options, StandardCopyOption.REPLACE_EXISTING)) {
                throw new FileAlreadyExistsException(to.toString());
            }
            delete(to);
        }
        return true;
    }

    public static Path move(Path from, Path to, CopyOption... options) throws IOException {
        boolean atomic = Access.has(options, StandardCopyOption.ATOMIC_MOVE);
        if (atomic || clearWay(from, to, options)) {
            Access.checked(Disk.rename(Access.text(from), Access.text(to)), from, to);
        }
        return to;
    }

    public static Path copy(Path from, Path to, CopyOption... options) throws IOException {
        if (!clearWay(from, to, options)) {
            return to;
        }
        if (isDirectory(from)) {
            createDirectory(to);
        } else {
            try (InputStream in = newInputStream(from)) {
                copy(in, to);
            }
        }
        if (Access.has(options, StandardCopyOption.COPY_ATTRIBUTES)) {
            Disk.at(Access.text(to), Disk.SET_TIME, Access.demand(from, Disk.TIME_OF));
        }
        return to;
    }

    public static long copy(InputStream in, Path to, CopyOption... options) throws IOException {
        if (Access.has(options, StandardCopyOption.REPLACE_EXISTING)) {
            deleteIfExists(to);
        }
        try (OutputStream out = newOutputStream(to, StandardOpenOption.CREATE_NEW)) {
            return in.transferTo(out);
        }
    }

    public static long copy(Path from, OutputStream out) throws IOException {
        try (InputStream in = newInputStream(from)) {
            return in.transferTo(out);
        }
    }

    public static Stream<Path> list(Path folder) throws IOException { return Trees.entries(folder).stream(); }

    public static DirectoryStream<Path> newDirectoryStream(Path folder) throws IOException {
        return new Trees.Listing(folder, entry -> true);
    }

    public static DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
        throws IOException {
        return new Trees.Listing(folder, filter);
    }

    public static Stream<Path> walk(Path start, FileVisitOption... options) throws IOException {
        return walk(start, Integer.MAX_VALUE, options);
    }

    public static Stream<Path> walk(Path start, int depth, FileVisitOption... options) throws IOException {
        return find(start, depth, (path, attributes) -> true, options);
    }

    public static Stream<Path> find(Path start, int depth, BiPredicate<Path, BasicFileAttributes> wanted,
                                    FileVisitOption... options) throws IOException {
        return Trees.find(start, depth, wanted).stream();
    }

    public static Path walkFileTree(Path start, FileVisitor<? super Path> visitor) throws IOException {
        Trees.walk(start, Integer.MAX_VALUE, visitor);
        return start;
    }
}
