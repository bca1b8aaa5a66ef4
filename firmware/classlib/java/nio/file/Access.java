package java.nio.file;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.attribute.FileAttribute;
import java.util.Objects;
import pjsim.internal.Disk;

/** Takes paths and options to the device, and its errors to this package's exceptions. */
final class Access {
    private static final int DELETE_ON_CLOSE = 1 << 8;

    private Access() {}

    static String text(Path path) { return path.toString().isEmpty() ? "." : path.toString(); }
    static long ask(Path path, int command) { return Disk.at(text(path), command); }
    static long demand(Path path, int command) throws IOException { return checked(ask(path, command), path, null); }

    static long checked(long result, Path path, Path other) throws IOException {
        if (result >= 0) {
            return result;
        }
        String first = path.toString(), second = other == null ? null : other.toString();
        throw switch ((int)result) {
            case Disk.ABSENT -> new NoSuchFileException(first, second, null);
            case Disk.EXISTS -> new FileAlreadyExistsException(first, second, null);
            case Disk.DENIED -> new AccessDeniedException(first, second, null);
            case Disk.NOT_EMPTY -> new DirectoryNotEmptyException(first);
            default -> new FileSystemException(first, second, Disk.reason((int)result));
        };
    }

    /** The device's mode. */
    static int mode(OpenOption[] options) {
        int mode = 0;
        for (OpenOption option : options) {
                    mode |= Objects.requireNonNull(option) == LinkOption.NOFOLLOW_LINKS
                                ? 0
                                : bits((StandardOpenOption)option);
                }
                if ((mode & Disk.APPEND) != 0 && (mode & (Disk.FOR_READING | Disk.TRUNCATE)) != 0) {
                    throw new IllegalArgumentException("APPEND goes with neither READ nor TRUNCATE_EXISTING");
                }
                return mode;
            }

            private static int bits(StandardOpenOption option) {
                return switch (option) {
            case READ -> Disk.FOR_READING;
            case WRITE -> Disk.FOR_WRITING;
            case APPEND -> Disk.FOR_WRITING | Disk.APPEND;
            case TRUNCATE_EXISTING -> Disk.TRUNCATE;
            case CREATE -> Disk.CREATE;
            case CREATE_NEW -> Disk.NEW;
            case DELETE_ON_CLOSE -> DELETE_ON_CLOSE;
            default -> 0;
        };
    }

    /** Only a file that is written can be made or emptied. One to delete on closing loses its name at once. */
    static FileDescriptor open(Path path, int mode) throws IOException {
        int used = (mode & Disk.FOR_WRITING) != 0 ? mode & ~DELETE_ON_CLOSE :
                Disk.FOR_READING;
                int handle = (int)checked(Disk.at(text(path), Disk.OPEN, used), path, null);
                if ((mode & DELETE_ON_CLOSE) != 0) {
                    ask(path, Disk.DELETE);
                }
                return FileDescriptor.pjsim$of(handle, used);
            }

            static void refuse(FileAttribute<?>[] attributes) {
                if (attributes.length > 0) {
                    throw new UnsupportedOperationException("A new file cannot be given " + attributes[0].name());
                }
            }

            static boolean has(CopyOption[] options, CopyOption wanted) {
                for (CopyOption option : options) {
                    if (option == wanted) {
                        return true;
                    }
                }
                return false;
            }
            }
