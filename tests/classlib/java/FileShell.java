import java.io.*;
import java.nio.file.*;

/** Carries out its arguments, each a verb and paths joined by colons, and prints what came of them. */
class FileShell {
    static Object obey(String[] words) throws IOException {
        Path path = Path.of(words[1]);
        return switch (words[0]) {
            case "read" -> Files.readString(path);
            case "add" -> Files.writeString(path, words[2], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            case "fill" -> Files.size(Files.write(path, new byte[Integer.parseInt(words[2])]));
            case "walk" -> Files.walk(path).toList();
            case "time" -> path.toFile().lastModified();
            case "mkdirs" -> path.toFile().mkdirs();
            case "move" -> Files.move(path, Path.of(words[2]));
            case "delete" -> Files.deleteIfExists(path);
            default -> {
                path.toFile().deleteOnExit();
                yield "doomed";
            }
        };
    }

    public static void main(String[] arguments) {
        for (String argument : arguments) {
                    try {
                        System.out.println(obey(argument.split(":")));
                    } catch (IOException e) {
                        System.out.println(e.getClass().getSimpleName() + " " + e.getMessage());
                    }
                }
            }
    }
