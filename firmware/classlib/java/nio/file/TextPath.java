package java.nio.file;

import java.io.IOException;
import pjsim.internal.Disk;
import pjsim.internal.PathText;

/** The only kind of Path. The empty one has one name, which is empty, and stands for the working folder. */
final class TextPath implements Path {
    private final String text;
    TextPath(String text) { this.text = text; }

    private String[] names() { return text.isEmpty() ? new String[] {""} : PathText.names(text); }
    public boolean isAbsolute() { return text.startsWith("/"); }
    public Path getRoot() { return isAbsolute() ? new TextPath("/") : null; }
    public Path getFileName() { return text.equals("/") ? null : new TextPath(PathText.lastName(text)); }
    public int getNameCount() { return names().length; }
    public Path getName(int index) { return subpath(index, index + 1); }
    public Path normalize() { return new TextPath(PathText.withoutDots(text)); }
    public Path toAbsolutePath() { return new TextPath(PathText.absolute(text)); }
    public int compareTo(Path other) { return text.compareTo(other.toString()); }
    public boolean equals(Object other) { return other instanceof TextPath path && text.equals(path.text); }
    public int hashCode() { return text.hashCode(); }
    public String toString() { return text; }

    public Path getParent() {
        String parent = PathText.parent(text);
        return parent == null ? null : new TextPath(parent);
    }

    public Path subpath(int start, int end) {
        String[] names = names();
        if (start < 0 || start >= end || end > names.length) {
            throw new IllegalArgumentException();
        }
        return new TextPath(PathText.join(false, names, start, end));
    }

    public boolean startsWith(Path other) {
        String head = other.toString();
        return text.equals(head) || !head.isEmpty() && text.startsWith(head.equals("/") ? head : head + "/");
    }

    public boolean endsWith(Path other) {
        String tail = other.toString();
        return text.equals(tail) || !tail.isEmpty() && text.endsWith("/" + tail);
    }

    public Path resolve(Path other) { return other.isAbsolute() ? other : Path.of(text, other.toString()); }

    public Path relativize(Path other) {
        if (isAbsolute() != other.isAbsolute()) {
            throw new IllegalArgumentException("Only one of " + this + " and " + other + " is absolute");
        }
        if (text.isEmpty()) {
            return other;
        }
        String[] from = PathText.names(normalize().toString()), to = PathText.names(other.normalize().toString());
        int common = 0;
        while (common < from.length && common < to.length && from[common].equals(to[common])) {
            common++;
        }
        if (common < from.length && from[common].equals("..")) {
            throw new IllegalArgumentException("No path is known from " + this + " to " + other);
        }
        return Path.of("../".repeat(from.length - common), PathText.join(false, to, common, to.length));
    }

    public Path toRealPath(LinkOption... options) throws IOException {
        Access.demand(this, Disk.IS_FOLDER);
        return toAbsolutePath().normalize();
    }
}
