package java.util;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URL;
import pjsim.internal.Reflection;

/** Makes the providers that the files under META-INF/services name, each when it is first needed. */
public final class ServiceLoader<S> implements Iterable<S> {
    private final Class<S> service;
    private final ClassLoader loader;
    private final List<S> made = new ArrayList<>();
    private List<String> names;

    private ServiceLoader(Class<S> service, ClassLoader loader) {
        this.service = Objects.requireNonNull(service);
        this.loader = loader == null ? ClassLoader.getSystemClassLoader() : loader;
    }

    public static <S> ServiceLoader<S> load(Class<S> service, ClassLoader loader) {
        return new ServiceLoader<>(service, loader);
    }
    public static <S> ServiceLoader<S> load(Class<S> service) {
        return load(service, Thread.currentThread().getContextClassLoader());
    }
    public Optional<S> findFirst() { return names().isEmpty() ? Optional.empty() : Optional.of(iterator().next()); }
    public String toString() { return "java.util.ServiceLoader[" + service.getName() + "]"; }

    public void reload() {
        made.clear();
        names = null;
    }

    private List<String> names() {
        if (names != null) {
            return names;
        }
        Set<String> found = new LinkedHashSet<>();
        try {
            for (URL file : Collections.list(loader.getResources("META-INF/services/" + service.getName()))) {
                BufferedReader lines = new BufferedReader(new InputStreamReader(file.openStream()));
                for (String line; (line = lines.readLine()) != null;) {
                    found.add(line.substring(0, (line + '#').indexOf('#')).trim());
                }
            }
        } catch (IOException unreadable) {
            throw new ServiceConfigurationError(service.getName() + ": Error reading configuration file", unreadable);
        }
        found.remove("");
        return names = new ArrayList<>(found);
    }

    private S make(String name) {
        Class<?> type;
        try {
            type = loader.loadClass(name);
        } catch (ClassNotFoundException absent) {
            throw new ServiceConfigurationError(service.getName() + ": Provider " + name + " not found");
        }
        if (!service.isAssignableFrom(type)) {
            throw new ServiceConfigurationError(service.getName() + ": " + name + " not a subtype");
        }
        try {
            return service.cast(Reflection.instantiate(type, ServiceLoader.class));
        } catch (Throwable thrown) {
            throw new ServiceConfigurationError(service.getName() + ": Provider " + name + " could not be instantiated",
                                                thrown);
        }
    }

    public Iterator<S> iterator() {
        return new Iterator<>() {
            private int next;

            public boolean hasNext() { return next < names().size(); }

            public S next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                if (next == made.size()) {
                    String name = names.remove(next); // a provider that fails is not tried again
                    made.add(make(name));
                    names.add(next, name);
                }
                return made.get(next++);
            }
        };
    }
}
