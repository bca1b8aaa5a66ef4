package pjsim.internal;

/** Paths as text, for File and Path alike. The working folder is the root. */
public final class PathText {
    private static int temporaries;

    private PathText() {}

    /** Without repeated slashes or a final one. */
    public static String tidy(String path) {
        if (!path.contains("//") && !path.endsWith("/")) {
            return path;
        }
        String[] names = names(path);
        return join(path.startsWith("/"), names, 0, names.length);
    }

    public static String[] names(String path) {
        int count = 0;
        for (int i = 0; i < path.length(); i++) {
            count += path.charAt(i) != '/' && (i == 0 || path.charAt(i - 1) == '/') ? 1 : 0;
        }
        String[] names = new String[count];
        for (int end = path.length(); count > 0;) {
            int slash = path.lastIndexOf('/', end - 1);
            if (slash + 1 < end) {
                names[--count] = path.substring(slash + 1, end);
            }
            end = slash;
        }
        return names;
    }

    public static String join(boolean absolute, String[] names, int start, int end) {
        StringBuilder path = new StringBuilder(absolute ? "/" : "");
        for (int i = start; i < end; i++) {
            path.append(i > start ? "/" : "").append(names[i]);
        }
        return path.toString();
    }

    /** Null if there is none. */
    public static String parent(String path) {
        int slash = path.lastIndexOf('/');
        return slash < 0 || path.length() == 1 ? null : path.substring(0, Math.max(slash, 1));
    }

    public static String lastName(String path) { return path.substring(path.lastIndexOf('/') + 1); }
    public static String absolute(String path) { return path.startsWith("/") ? path : "/".concat(path); }

    /** Without ".", and with ".." only at the start of a relative path. */
    public static String withoutDots(String path) {
        boolean absolute = path.startsWith("/");
        String[] names = names(path);
        int count = 0;
        for (String name : names) {
            boolean up = name.equals("..");
            if (up && count > 0 && !names[count - 1].equals("..")) {
                count--;
            } else if (!name.equals(".") && !(up && absolute)) {
                names[count++] = name;
            }
        }
        return join(absolute, names, 0, count);
    }

    /** A name that no earlier call gave. */
    public static synchronized String temporaryName(String prefix, String suffix) {
        return prefix + ++temporaries + suffix;
    }
}
