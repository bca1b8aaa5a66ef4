package java.lang;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.HashMap;
import java.util.Map;
import pjsim.internal.Machine;
import pjsim.internal.Reflection;

/** A package. What its JAR's manifest says of it is not known. */
public class Package implements AnnotatedElement {
    private static final Map<String, Package> KNOWN = new HashMap<>();

    private final String name;

    private Package(String name) { this.name = name; }
    public String getName() { return name; }
    public int hashCode() { return name.hashCode(); }
    public String toString() { return "package " + name; }

    public Annotation[] getDeclaredAnnotations() {
        Class<?> info = Reflection.find(name + ".package-info");
        return info == null ? new Annotation[0] : info.getDeclaredAnnotations();
    }

    static synchronized Package named(String name) {
        if (!KNOWN.containsKey(name)) {
            int previous = Machine.enterImmortal();
            try {
                Package made = new Package(new String(name));
                KNOWN.put(made.name, made);
            } finally {
                Machine.leaveImmortal(previous);
            }
        }
        return KNOWN.get(name);
    }
}
