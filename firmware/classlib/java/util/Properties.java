package java.util;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Settings as text. As on the JVM, they come in a HashMap's order, so the inherited table stays empty. */
public class Properties extends Hashtable<Object, Object> {
    private static final int LONGEST_LISTED = 40;

    protected volatile Properties defaults;
    private Map<Object, Object> map = new HashMap<>();

    public Properties() { this(null); }

    public Properties(int capacity) {
        this(null);
        map = new HashMap<>(capacity);
    }

    public Properties(Properties defaults) {
        super(1);
        this.defaults = defaults;
    }

    private static Object present(Object value) { return Objects.requireNonNull(value); }
    public int size() { return map.size(); }
    public boolean isEmpty() { return map.isEmpty(); }
    public synchronized Object get(Object key) { return map.get(present(key)); }
    public synchronized boolean containsKey(Object key) { return map.containsKey(present(key)); }
    public synchronized Object put(Object key, Object value) { return map.put(present(key), present(value)); }
    public synchronized Object remove(Object key) { return map.remove(present(key)); }
    public synchronized void clear() { map.clear(); }
    public synchronized Enumeration<Object> keys() { return Collections.enumeration(new ArrayList<>(map.keySet())); }
    public synchronized Enumeration<Object> elements() {
        return Collections.enumeration(new ArrayList<>(map.values()));
    }
    public synchronized Object setProperty(String key, String value) { return put(key, value); }
    public Enumeration<?> propertyNames() { return gather(new Hashtable<>(), false).keys(); }
    public synchronized void load(Reader in) throws IOException {
        new PropertyText(Objects.requireNonNull(in)).readInto(this);
    }
    public void store(Writer out, String comment) throws IOException { store(out, comment, false); }

    /** Its iterator walks a copy, since a program may change the properties as it goes. */
    public Set<Map.Entry<Object, Object>> entrySet() {
        return new AbstractSet<>() {
            public int size() { return map.size(); }

            public Iterator<Map.Entry<Object, Object>> iterator() {
                Iterator<Map.Entry<Object, Object>> copy;
                synchronized (Properties.this) { copy = new ArrayList<>(map.entrySet()).iterator(); }
                return new Iterator<>() {
                    private Map.Entry<Object, Object> last;

                    public boolean hasNext() { return copy.hasNext(); }
                    public Map.Entry<Object, Object> next() { return last = copy.next(); }

                    public void remove() {
                        copy.remove();
                        Properties.this.remove(last.getKey());
                    }
                };
            }
        };
    }

    public synchronized Object clone() {
        Properties copy = (Properties)super.clone();
        copy.map = new HashMap<>();
        copy.map.putAll(map);
        return copy;
    }

    public String getProperty(String key) {
        Object found;
        synchronized (this) { found = map.get(present(key)); }
        return found instanceof String value ? value : defaults == null ? null : defaults.getProperty(key);
    }

    public String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }

    private <M extends Map<String, Object>> M gather(M all, boolean onlyStrings) {
        if (defaults != null) {
            defaults.gather(all, onlyStrings);
        }
        for (Map.Entry<Object, Object> entry : entrySet()) {
            if (!onlyStrings || entry.getKey() instanceof String && entry.getValue() instanceof String) {
                all.put((String)entry.getKey(), entry.getValue());
            }
        }
        return all;
    }

    public Set<String> stringPropertyNames() {
        return Collections.unmodifiableSet(gather(new HashMap<>(), true).keySet());
    }

    public synchronized void load(InputStream in) throws IOException {
        new PropertyText(new InputStreamReader(Objects.requireNonNull(in), StandardCharsets.ISO_8859_1)).readInto(this);
    }

    public void store(OutputStream out, String comment) throws IOException {
        store(new OutputStreamWriter(out, StandardCharsets.ISO_8859_1), comment, true);
    }

    private void store(Writer out, String comment, boolean onlyAscii) throws IOException {
        if (comment != null) {
            PropertyText.writeComment(out, comment);
        }
        PropertyText.writeComment(out, new Date().toString());
        for (Map.Entry<Object, Object> entry : entrySet()) {
            PropertyText.writePart(out, (String)entry.getKey(), true, onlyAscii);
            out.write('=');
            PropertyText.writePart(out, (String)entry.getValue(), false, onlyAscii);
            out.write('\n');
        }
        out.flush();
    }

    private String listing() {
        StringBuilder text = new StringBuilder("-- listing properties --\n");
        for (Map.Entry<String, Object> entry : gather(new HashMap<>(), false).entrySet()) {
            String value = (String)entry.getValue();
            String shown = value.length() > LONGEST_LISTED ? value.substring(0, LONGEST_LISTED - 3) + "..." : value;
            text.append(entry.getKey()).append('=').append(shown).append('\n');
        }
        return text.toString();
    }

    public void list(PrintStream out) { out.print(listing()); }
    public void list(PrintWriter out) { out.print(listing()); }
}
