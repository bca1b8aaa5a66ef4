package java.util;

/** A bundle that a class lists. */
public abstract class ListResourceBundle extends ResourceBundle {
    private Map<String, Object> values;

    public ListResourceBundle() {}
    protected abstract Object[][] getContents();
    public final Object handleGetObject(String key) { return values().get(Objects.requireNonNull(key)); }
    public Enumeration<String> getKeys() { return withInherited(values().keySet()); }
    protected Set<String> handleKeySet() { return values().keySet(); }

    private synchronized Map<String, Object> values() {
        if (values == null) {
            Object[][] contents = getContents();
            Map<String, Object> listed = new HashMap<>(contents.length);
            for (Object[] pair : contents) {
                listed.put(Objects.requireNonNull((String)pair[0]), Objects.requireNonNull(pair[1]));
            }
            values = listed;
        }
        return values;
    }
}
