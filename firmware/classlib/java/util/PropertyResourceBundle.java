package java.util;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;

/** A bundle from a .properties file. */
public class PropertyResourceBundle extends ResourceBundle {
    private final Map<String, Object> values = new HashMap<>();

    public PropertyResourceBundle(InputStream in) throws IOException {
        this(new StringReader(decode(in.readAllBytes())));
    }

    public PropertyResourceBundle(Reader in) throws IOException {
        Properties properties = new Properties();
        properties.load(in);
        for (Map.Entry<Object, Object> entry : properties.entrySet()) {
            values.put((String)entry.getKey(), entry.getValue());
        }
    }

    /** What is not UTF-8 is Latin-1. */
    private static String decode(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        boolean isValid = text.indexOf('\ufffd') < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
        return isValid ? text : new String(bytes, StandardCharsets.ISO_8859_1);
    }

    public Object handleGetObject(String key) { return values.get(Objects.requireNonNull(key)); }
    public Enumeration<String> getKeys() { return withInherited(values.keySet()); }
    protected Set<String> handleKeySet() { return values.keySet(); }
}
