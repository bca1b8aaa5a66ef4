import java.io.*;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.*;

/** Reads resources, bundles, services and properties. reflection_test.c writes the files. */
public class Resourceful {
    public interface Greeter {
        String greet();
    }

    public static class Polite implements Greeter {
        public String greet() { return "good day"; }
    }

    public static class Words_en extends ListResourceBundle {
        protected Object[][] getContents() { return new Object[][] {{"list", new String[] {"a", "b"}}}; }
    }

    static String text(InputStream in) throws IOException {
        return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }

    static void files() throws IOException {
        ClassLoader loader = Resourceful.class.getClassLoader();
        for (String name : List.of("note.txt", "/data/é.txt", "data/../note.txt", "data/empty.txt", "none.txt")) {
            System.out.println(text(Resourceful.class.getResourceAsStream(name)) + " " +
                               (loader.getResource(name) != null));
        }
        System.out.println(text(ClassLoader.getSystemResourceAsStream("data/level"
                                                                      + "ab".length() + ".map")));
        for (URL place : Collections.list(loader.getResources("note.txt"))) {
            System.out.println(text(place.openStream()) + " " + place.getPath().endsWith("/note.txt"));
        }
        InputStream in = loader.getResourceAsStream("long.txt");
        byte[] bytes = new byte[1000];
        System.out.println(in.read() + " " + in.skip(2) + " " + in.read(bytes, 3, 900) + " " + Arrays.hashCode(bytes) +
                           " " + in.read());
    }

    static void bundles() {
        for (Locale locale : List.of(Locale.ROOT, Locale.UK, Locale.US)) {
            ResourceBundle words = ResourceBundle.getBundle("Resourceful$Words", locale);
            System.out.println(new TreeSet<>(words.keySet()) + " " + words.getString("colour") + " " +
                               Collections.list(words.getKeys()).size());
        }
        System.out.println(ResourceBundle.getBundle("Resourceful$Words").getStringArray("list")[1]);
        for (String name : List.of("Resourceful$Words", "nowhere")) {
            try {
                ResourceBundle.getBundle(name).getString("absent");
            } catch (MissingResourceException absent) {
                System.out.println(absent.getMessage() + " " + absent.getKey());
            }
        }
        ServiceLoader.load(Greeter.class).forEach(greeter -> System.out.println(greeter.greet()));
    }

    static String withoutDate(String stored) { return stored.replaceFirst("#\\w+ \\w+ \\d.*\n", ""); }

    static void properties(Random random) throws IOException {
        String[] pieces = {"a",   "b",   " ",    "\t",  "=",       ":", "\n",       "\r\n", "\\\n", "\\\r\n  ",
                           "\\ ", "\\=", "\\\\", "\\n", "\\u00e9", "é", "\n#c\\\n", "\n !", "x#"};
        for (int round = 0; round < 60; round++) {
            StringBuilder source = new StringBuilder("k");
            for (int i = 0; i < 12; i++) {
                source.append(pieces[random.nextInt(pieces.length)]);
            }
            Properties loaded = new Properties();
            loaded.load(new StringReader(source + "z"));
            System.out.println(new TreeMap<>(loaded));
            Properties one = new Properties();
            one.setProperty(source.toString(), " " + source);
            ByteArrayOutputStream stored = new ByteArrayOutputStream();
            one.store(stored, round % 2 == 0 ? null : "two\nlines \u20ac");
            System.out.println(withoutDate(stored.toString("ISO-8859-1")));
        }
        Properties usual = new Properties();
        usual.setProperty("size", "1");
        usual.setProperty("name", "n");
        Properties chosen = new Properties(usual);
        chosen.putAll(Map.of("size", "2"));
        chosen.put("count", 3);
        System.out.println(chosen + " " + chosen.clone() + chosen.stringPropertyNames() +
                           Collections.list(chosen.propertyNames()) + chosen.getProperty("name") +
                           chosen.getProperty("count", "none"));
        usual.keySet().remove("size");
        usual.list(System.out);
        System.out.println(System.setProperty("own", "0x10") + " " + Integer.getInteger("own", 1) +
                           System.getProperties().get("file.separator") + System.clearProperty("own") +
                           System.getProperty("own"));
    }

    public static void main(String[] arguments) throws IOException {
        files();
        bundles();
        properties(new Random(Long.parseLong(arguments[0])));
    }
}
