package java.util;

import java.io.IOException;
import java.io.InputStream;
import pjsim.internal.Reflection;

/** Texts and other objects for a locale, from a class or a .properties file, with those of broader locales behind. */
public abstract class ResourceBundle {
    private static final Map<String, ResourceBundle> LOADED = new HashMap<>();

    protected ResourceBundle parent;
    private String baseName;
    /** The locale as it appears in the bundle's name: "_en_US", "_en" or "". */
    private String suffix;

    public ResourceBundle() {}
    protected abstract Object handleGetObject(String key);
    public abstract Enumeration<String> getKeys();
    protected void setParent(ResourceBundle parent) { this.parent = parent; }
    public String getBaseBundleName() { return baseName; }
    public Locale getLocale() {
        String[] parts = suffix == null ? null : (suffix + "___").split("_", -1);
        return parts == null ? null : new Locale(parts[1], parts[2], parts[3]);
    }

    public final String getString(String key) { return (String)getObject(key); }
    public final String[] getStringArray(String key) { return (String[])getObject(key); }
    public boolean containsKey(String key) { return keySet().contains(Objects.requireNonNull(key)); }
    public static final ResourceBundle getBundle(String baseName) { return getBundle(baseName, Locale.getDefault()); }
    public static final synchronized void clearCache() { LOADED.clear(); }

    public final Object getObject(String key) {
        Object value = handleGetObject(key);
        if (value != null || parent != null) {
            return value != null ? value : parent.getObject(key);
        }
        String name = getClass().getName();
        throw new MissingResourceException("Can't find resource for bundle " + name + ", key " + key, name, key);
    }

    protected Set<String> handleKeySet() {
        Set<String> keys = new HashSet<>();
        for (String key : Collections.list(getKeys())) {
            if (handleGetObject(key) != null) {
                keys.add(key);
            }
        }
        return keys;
    }

    public Set<String> keySet() {
        Set<String> keys = new HashSet<>();
        for (ResourceBundle bundle = this; bundle != null; bundle = bundle.parent) {
            keys.addAll(bundle.handleKeySet());
        }
        return keys;
    }

    /** The bundle's own keys, and then the others of its parents. */
    final Enumeration<String> withInherited(Set<String> own) {
        Set<String> keys = new LinkedHashSet<>(own);
        if (parent != null) {
            keys.addAll(Collections.list(parent.getKeys()));
        }
        return Collections.enumeration(keys);
    }

    public static final ResourceBundle getBundle(String baseName, Locale locale) {
        return getBundle(baseName, locale, ClassLoader.getSystemClassLoader());
    }

    public static synchronized ResourceBundle getBundle(String baseName, Locale locale, ClassLoader loader) {
        ResourceBundle bundle = find(Objects.requireNonNull(baseName), suffixOf(locale), loader);
        if (!suffixOf(locale).isEmpty() && (bundle == null || bundle.suffix.isEmpty())) {
            bundle = find(baseName, suffixOf(Locale.getDefault()), loader);
        }
        if (bundle == null) {
            throw new MissingResourceException("Can't find bundle for base name " + baseName + ", locale " + locale,
                                               baseName + "_" + locale, "");
        }
        return bundle;
    }

    /** The bundle of the locale or of the nearest broader one, or null. */
    private static ResourceBundle find(String baseName, String suffix, ClassLoader loader) {
        String name = baseName + suffix;
        boolean isShared = loader == ClassLoader.getSystemClassLoader();
        if (isShared && LOADED.containsKey(name)) {
            return LOADED.get(name);
        }
        ResourceBundle broader =
            suffix.isEmpty() ? null : find(baseName, suffix.substring(0, suffix.lastIndexOf('_')), loader);
        ResourceBundle bundle = load(name, loader);
        if (bundle == null) {
            bundle = broader;
        } else {
            bundle.baseName = baseName;
            bundle.suffix = suffix;
            bundle.parent = bundle.parent == null ? broader : bundle.parent;
        }
        if (isShared) {
            LOADED.put(name, bundle);
        }
        return bundle;
    }

    private static String suffixOf(Locale locale) { return locale.toString().isEmpty() ? "" : "_" + locale; }

    private static ResourceBundle load(String name, ClassLoader loader) {
        try {
            Class<?> type = loader.loadClass(name);
            if (ResourceBundle.class.isAssignableFrom(type)) {
                return (ResourceBundle)Reflection.instantiate(type, ResourceBundle.class);
            }
        } catch (ReflectiveOperationException noSuchClass) {
            return read(name, loader);
        }
        return read(name, loader);
    }

    private static ResourceBundle read(String name, ClassLoader loader) {
        try (InputStream in = loader.getResourceAsStream(name.replace('.', '/') + ".properties")) {
            return in == null ? null : new PropertyResourceBundle(in);
        } catch (IOException | IllegalArgumentException unreadable) {
            return null;
        }
    }
}
