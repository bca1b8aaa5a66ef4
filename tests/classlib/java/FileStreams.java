import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Scanner;

/** Seeded calls on java.io's files, in a temporary folder. */
class FileStreams extends Trial {
    static File home;

    static File anyFile() {
        String path = pick("a", "b", "c.txt");
        return new File(home, below(2) == 0 ? path : path + pick("/a", "/b", "/a/b", "/../b", "//./a/"));
    }

    static Object plain(Case body) { return String.valueOf(message(body)).replace(home.getPath(), "~"); }

    static byte[] anyBytes(int most) {
        byte[] bytes = new byte[below(most)];
        random.nextBytes(bytes);
        return bytes;
    }

    static String sorted(Object[] names) {
        if (names != null) {
            Arrays.sort(names);
        }
        return Arrays.toString(names);
    }

    static Object write(File file) throws IOException {
        byte[] bytes = anyBytes(700);
        int start = below(bytes.length + 1);
        try (FileOutputStream out = new FileOutputStream(file, below(2) == 0)) {
            out.write(bytes, start, bytes.length - start);
            out.write(anyInt());
        }
        return file.length();
    }

    static Object read(File file) throws IOException {
        byte[] bytes = new byte[300];
        try (FileInputStream in = new FileInputStream(file)) {
            return in.read() + " " + in.read(bytes, below(9), below(290)) + " " + Arrays.hashCode(bytes) + " " +
                Arrays.toString(in.readNBytes(3)) + in.available() + " " + Arrays.hashCode(in.readAllBytes()) + " " +
                in.skip(below(5)) + in.read();
        }
    }

    static Object change(File file) throws IOException {
        return switch (below(10)) {
            case 0 -> file.mkdir();
            case 1 -> (file.getPath().contains("..") ? "" : file.mkdirs());
            case 2, 3 -> file.delete();
            case 4 -> file.renameTo(anyFile());
            case 5 -> file.createNewFile();
            case 6 -> write(file);
            case 7 -> read(file);
            case 8 -> sorted(file.list()) + sorted(file.listFiles(File::isDirectory));
            default -> sorted(file.listFiles((folder, name) -> name.startsWith("a")));
        };
    }

    static Object use(RandomAccessFile file) throws IOException {
        byte[] bytes = anyBytes(40);
        return switch (below(12)) {
            case 0, 1 -> effect(() -> file.seek(below(90) - 2));
            case 2 -> effect(() -> file.setLength(below(90) - 2));
            case 3 -> effect(() -> file.write(bytes));
            case 4 -> effect(() -> file.writeUTF(text("aé\r\n€", 9)));
            case 5 -> effect(() -> file.writeLong(anyLong()));
            case 6 -> file.readLine();
            case 7 -> file.readInt() + " " + file.readShort() + " " + file.readLong();
            case 8 -> file.skipBytes(below(30) - 2);
            case 9 -> effect(() -> file.readFully(bytes)) + " " + Arrays.hashCode(bytes);
            case 10 -> outcome(() -> file.read(bytes, below(9) - 1, below(9) - 1));
            default -> file.read(bytes) + " " + Arrays.hashCode(bytes);
        };
    }

    static void names() {
        String path = "a" + text("ab./", 6), other = text("ab./", 4) + "b";
        File file = new File(pick("", "/") + path);
        show(file, file.getName(), file.getParent(), file.isAbsolute(), file.isHidden(), file.hashCode(),
             new File(file, other), new File(pick("", "/", null, "a/"), other), file.compareTo(new File(other)),
             message(() -> new File("/nowhere/" + path).getCanonicalFile()));
    }

    static void text() throws IOException {
        File file = new File(home, "text");
        try (PrintWriter out = new PrintWriter(file, "ISO-8859-1")) {
            out.println("12 é€");
        }
        FileWriter writer = new FileWriter(file, true);
        writer.append("é\r\nlast\ud800").close();
        writer.close();
        show(message(() -> writer.append('x')), outcome(() -> new PrintStream(file, "none")), file.length());
        try (BufferedReader in = new BufferedReader(new FileReader(file, StandardCharsets.ISO_8859_1))) {
            show(in.lines().toList(), new Scanner(file, "ISO-8859-1").nextInt());
        }
        FileInputStream kept = new FileInputStream(file);
        try (PrintStream out = new PrintStream(file.getPath(), StandardCharsets.US_ASCII)) {
            out.print("né");
        }
        show(file.setLastModified(5_000_000_000_000L), file.lastModified(), file.delete(), file.lastModified());
        show(new String(kept.readAllBytes()), kept.getFD().valid(), effect(kept::close), message(kept::read));
        new FileOutputStream(FileDescriptor.out).write("direct\n".getBytes());
    }

    static void remove(File file) {
        for (File inner : file.isDirectory() ? file.listFiles() : new File[0]) {
            remove(inner);
        }
                show(file.delete());
            }

            public static void main(String[] arguments) throws IOException {
                start(arguments);
                home = File.createTempFile("trial", null);
                show(home.delete(), home.mkdir());
                for (int i = 0; i < rounds; i++) {
                    File file = anyFile();
                    show(plain(() -> file), plain(() -> change(file)), file.exists(), file.isFile(), file.canWrite());
                }
                for (String mode : new String[] {"rw", "r"}) {
                    try (RandomAccessFile file = new RandomAccessFile(new File(home, "random"), mode)) {
                        for (int i = 0; i < rounds / 3; i++) {
                            show(outcome(() -> use(file)), file.getFilePointer(), file.length());
                        }
                    }
                }
                for (int i = 0; i < rounds / 6; i++) {
                    names();
                }
                text();
                remove(home);
            }
    }
