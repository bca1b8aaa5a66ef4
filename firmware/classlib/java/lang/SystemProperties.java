package java.lang;

import java.util.Properties;

/** The properties with which the machine starts, and those that the program has made of them. */
final class SystemProperties {
    private static final String KEYS = "line.separator file.separator path.separator file.encoding java.version "
                                       +
                                       "java.specification.version java.class.version java.vendor java.vm.name os.name "
                                       + "os.arch user.dir user.language user.country java.io.tmpdir";

    /** Null until the program asks for the table, which most never do. */
    static Properties table;

    private SystemProperties() {}

    static String checked(String key) {
        if (key.isEmpty()) {
            throw new IllegalArgumentException("key can't be empty");
        }
        return key;
    }

    static String initial(String key) {
        return switch (key) {
            case "line.separator" -> "\n";
            case "file.separator", "user.dir", "java.io.tmpdir" -> "/";
            case "path.separator" -> ":";
            case "file.encoding" -> "UTF-8";
            case "java.version", "java.specification.version" -> "17";
            case "java.class.version" -> "61.0";
            case "java.vendor", "java.vm.name", "os.name" -> "pjsim";
            case "os.arch" -> "picojava2";
            case "user.language" -> "en";
            case "user.country" -> "US";
            default -> null;
        };
    }

    static synchronized Properties table() {
        if (table == null) {
            Properties made = new Properties();
            for (String key : KEYS.split(" ")) {
                made.put(key, initial(key));
            }
                table = made;
            }
            return table;
    }
}
