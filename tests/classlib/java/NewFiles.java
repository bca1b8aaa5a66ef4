import static java.nio.charset.StandardCharsets.*;
import static java.nio.file.StandardOpenOption.*;

import java.io.IOException;
import java.nio.*;
import java.nio.channels.FileChannel;
import java.nio.file.*;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.*;

/** Seeded calls on java.nio: paths, files in a temporary folder, buffers and channels. */
class NewFiles extends Trial {
    static Path home;

    static Path anyPath() { return Path.of(pick("", "", "/", "a"), pick("", "a", "..", "a/b"), text("a./", 4)); }
    static Path anyFile() { return home.resolve(pick("a", "b", "c", "a/a", "a/b", "b/a/c")); }
    static Object plain(Case body) { return String.valueOf(message(body)).replace(home.toString(), "~"); }

    static void paths() {
        Path path = anyPath(), other = anyPath();
        show(path, other, path.getParent(), path.getFileName(), path.getRoot(), path.getNameCount(), path.normalize(),
             path.resolve(other), path.resolveSibling(other), path.startsWith(other), path.endsWith(other),
             outcome(() -> path.relativize(other)), outcome(() -> path.subpath(below(2), below(4))), path.hashCode(),
             Integer.signum(path.compareTo(other)), path.toFile().toPath().equals(path), path.iterator().hasNext());
    }

    static Object list(Path folder) throws IOException {
        Set<Path> found = new TreeSet<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, Files::isRegularFile)) {
            entries.forEach(found::add);
        }
        return found + " " + Files.list(folder).count();
    }

    static Object change(Path file) throws IOException {
        CopyOption how = pick(StandardCopyOption.REPLACE_EXISTING, LinkOption.NOFOLLOW_LINKS);
        return switch (below(12)) {
            case 0 -> Files.createDirectory(file);
            case 1 -> effect(() -> Files.createDirectories(file)).equals("done");
            case 2 -> (below(2) == 0 ? Files.deleteIfExists(file) : effect(() -> Files.delete(file)));
            case 3 -> outcome(() -> Files.move(file, anyFile(), how));
            case 4 -> outcome(() -> Files.copy(file, anyFile(), how));
            case 5 -> Files.createFile(file);
            case 6 -> Files.writeString(file, text("aé\r\n€", 9), pick(CREATE, APPEND, CREATE_NEW, TRUNCATE_EXISTING));
            case 7 -> Files.write(file, List.of(text("ab", 3), "c"));
            case 8 -> (Files.isDirectory(file) ? "" : Files.readAllLines(file) + Files.readString(file) + Files.size(file));
            case 9 -> (Files.isDirectory(file) ? "" : Files.lines(file).map(String::length).toList());
            case 10 -> list(file);
            default -> Files.walk(pick(file, home), below(4)).sorted().toList();
        };
    }

    static void encodings() throws IOException {
        Path file = home.resolve("text");
        byte[] bytes = text("aé€\ud7ff", 3).getBytes(UTF_8);
        if (bytes.length > 0 && below(2) == 0) {
            bytes[below(bytes.length)] = (byte)(int)pick(0x41, 0xa0, 0xc3, 0xff);
        }
        Files.write(file, bytes);
        show(outcome(() -> Files.readAllLines(file, pick(UTF_8, UTF_8, US_ASCII, ISO_8859_1))),
             outcome(() -> Files.size(Files.write(file, List.of(text("aé€", 2)), pick(UTF_8, US_ASCII, ISO_8859_1)))));
    }

    static Object use(ByteBuffer buffer, FileChannel channel) throws IOException {
        int index = below(30) - 1;
        byte[] bytes = text("abé", 4).getBytes(UTF_8);
        return switch (below(20)) {
            case 0 -> buffer.putInt(anyInt()).putShort((short)anyInt()).put((byte)index);
            case 1 -> buffer.putLong(index, anyLong()).putChar(index, 'é');
            case 2 -> buffer.putDouble(random.nextDouble()).putFloat(index, random.nextFloat());
            case 3 -> buffer.getShort() + " " + buffer.get() + " " + buffer.getInt(index);
            case 4 -> buffer.getLong() + " " + (int)buffer.getChar(index) + " " + buffer.get(index);
            case 5 -> bits(buffer.getFloat(index)) + bits(buffer.getDouble());
            case 6 -> (below(2) == 0 ? buffer.put(bytes) : buffer.put(index, bytes));
            case 7 -> ((below(2) == 0 ? buffer.get(bytes) : buffer.get(index, bytes)) + Arrays.toString(bytes));
            case 8 -> (below(2) == 0 ? buffer.flip() : buffer.rewind());
            case 9 -> (below(2) == 0 ? buffer.clear() : buffer.compact());
            case 10 -> (below(2) == 0 ? buffer.mark() : buffer.reset());
            case 11 -> (below(2) == 0 ? buffer.position(index) : buffer.limit(index));
            case 12 -> buffer.order(pick(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)).order();
            case 13 -> buffer.slice().put(ByteBuffer.wrap(bytes)).arrayOffset();
            case 14 -> buffer.compareTo(ByteBuffer.wrap(bytes)) + " " + buffer.equals(buffer.slice(index, 2));
            case 15 -> buffer.asReadOnlyBuffer() + " " + buffer.asReadOnlyBuffer().put(bytes);
            case 16 -> (below(2) == 0 ? channel.write(buffer) : channel.write(buffer, index));
            case 17 -> (below(2) == 0 ? channel.read(buffer) : channel.read(buffer, index));
            case 18 -> channel.position(index).size();
            default -> channel.truncate(index).size();
        };
    }

    public static void main(String[] arguments) throws IOException {
        start(arguments);
        home = Files.createTempDirectory("trial");
        for (int i = 0; i < rounds; i++) {
            Path file = anyFile();
            show(plain(() -> file), plain(() -> change(file)), Files.exists(file), Files.isRegularFile(file));
        }
        for (int i = 0; i < rounds / 5; i++) {
            paths();
            encodings();
        }
        for (ByteBuffer buffer : List.of(ByteBuffer.wrap(new byte[40], 3, 30).slice(), ByteBuffer.allocateDirect(28))) {
                    try (FileChannel channel =
                             FileChannel.open(home.resolve("data"), READ, WRITE, CREATE_NEW, DELETE_ON_CLOSE)) {
                        for (int i = 0; i < rounds; i++) {
                            show(outcome(() -> use(buffer, channel)), buffer, buffer.hashCode(), channel.position());
                        }
                    }
                }
                Files.walkFileTree(home, new SimpleFileVisitor<Path>() {
                    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                        return postVisitDirectory(file, null);
                    }

                    public FileVisitResult postVisitDirectory(Path folder, IOException failure) throws IOException {
                        Files.delete(folder);
                        return FileVisitResult.CONTINUE;
                    }
                });
                show(Files.notExists(home));
            }
    }
