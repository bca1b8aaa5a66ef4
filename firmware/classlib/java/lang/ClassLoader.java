package java.lang;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import pjsim.internal.Image;
import pjsim.internal.Reflection;
import pjsim.internal.Resources;

/** Finds linked classes and resources. A loader may pass requests on, but no class can be defined at run time. */
public abstract class ClassLoader {
    private final ClassLoader parent;

    /** The loader of everything on the class path. */
    private static final class Application extends ClassLoader {
        static final Application INSTANCE = new Application();

        private Application() { super(null); }
        public String getName() { return "app"; }
        public InputStream getResourceAsStream(String name) { return Resources.open(Objects.requireNonNull(name)); }
        protected URL findResource(String name) { return Resources.locate(name); }
        protected Enumeration<URL> findResources(String name) {
            return Collections.enumeration(Resources.locateAll(name));
        }

        public Class<?> loadClass(String name) throws ClassNotFoundException { return findClass(name); }

        protected Class<?> findClass(String name) throws ClassNotFoundException {
            Class<?> type = name.startsWith("[") ? null : Reflection.find(name);
            return type == null ? super.findClass(name) : type;
        }
    }

    protected ClassLoader() { this(getSystemClassLoader()); }
    protected ClassLoader(ClassLoader parent) { this.parent = parent; }
    public static ClassLoader getSystemClassLoader() { return Application.INSTANCE; }
    public static URL getSystemResource(String name) { return getSystemClassLoader().getResource(name); }
    public final ClassLoader getParent() { return parent; }
    public String getName() { return null; }
    public Class<?> loadClass(String name) throws ClassNotFoundException { return loadClass(name, false); }
    protected Class<?> findClass(String name) throws ClassNotFoundException { throw new ClassNotFoundException(name); }
    protected URL findResource(String name) { return null; }
    protected Enumeration<URL> findResources(String name) throws IOException {
        return Collections.enumeration(List.of());
    }

    public static InputStream getSystemResourceAsStream(String name) {
        return getSystemClassLoader().getResourceAsStream(name);
    }

    public static Enumeration<URL> getSystemResources(String name) throws IOException {
        return getSystemClassLoader().getResources(name);
    }

    protected final Class<?> findSystemClass(String name) throws ClassNotFoundException {
        return getSystemClassLoader().loadClass(name);
    }

    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        try {
            Class<?> type = parent == null ? Reflection.find(name) : parent.loadClass(name, false);
            if (type != null && !type.isArray() && (parent != null || Image.isInLibrary(type))) {
                return type;
            }
        } catch (ClassNotFoundException notInParent) {
            return findClass(name);
        }
        return findClass(name);
    }

    public URL getResource(String name) {
        Objects.requireNonNull(name);
        URL inherited = parent == null ? null : parent.getResource(name);
        return inherited == null ? findResource(name) : inherited;
    }

    public Enumeration<URL> getResources(String name) throws IOException {
        Enumeration<URL> own = findResources(Objects.requireNonNull(name));
        if (parent == null) {
            return own;
        }
        List<URL> all = Collections.list(parent.getResources(name));
        all.addAll(Collections.list(own));
        return Collections.enumeration(all);
    }

    public InputStream getResourceAsStream(String name) {
        URL place = getResource(name);
        return place == null ? null : place.pjsim$open();
    }
}
