import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/**
 * Runs on the host. A method that the archive inherits where the JDK overrides it still links, and may quietly do
 * something else. This prints each such method, and each interface that a class lacks, unless the second argument, a
 * file, accepts it.
 */
final class InheritanceCheck {
    private final Map<String, ClassNode> classes = new TreeMap<>();
    private final Set<String> findings = new TreeSet<>();

    public static void main(String[] arguments) throws IOException {
        InheritanceCheck check = new InheritanceCheck();
        check.read(arguments[0]);
        long count = check.classes.values().stream().filter(check::compare).count();
        check.findings.removeAll(accepted(Path.of(arguments[1])));
        check.findings.forEach(System.out::println);
        System.out.println(count > 200 ? "compared" : "too few classes");
    }

    /** Each line has a class, or the word "interface", and then names. */
    private static Set<String> accepted(Path file) throws IOException {
        Set<String> accepted = new HashSet<>();
        for (String line : Files.readAllLines(file)) {
            String[] words = line.split(" ");
            for (int i = 1; i < words.length && !line.startsWith("#"); i++) {
                accepted.add(words[0] + ' ' + words[i]);
            }
        }
        return accepted;
    }

    private void read(String path) throws IOException {
        try (ZipFile archive = new ZipFile(path)) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                if (entry.getName().endsWith(".class")) {
                    ClassNode node = new ClassNode();
                    new ClassReader(archive.getInputStream(entry)).accept(node, ClassReader.SKIP_CODE);
                    classes.put(node.name, node);
                }
            }
        }
    }

    /** The JDK's public class of this name, or null. */
    private static Class<?> inJdk(ClassNode ours) {
        try {
            Class<?> real = Class.forName(ours.name.replace('/', '.'), false, ClassLoader.getPlatformClassLoader());
            return Modifier.isPublic(real.getModifiers()) ? real : null;
        } catch (ClassNotFoundException e) {
            return null;
        }
    }

    private boolean compare(ClassNode ours) {
        Class<?> real = inJdk(ours);
        if (real == null) {
            return false;
        }
        Set<ClassNode> ancestry = ancestry(ours);
        for (Method method : real.getMethods()) {
            if ((method.getModifiers() & (Modifier.STATIC | Modifier.ABSTRACT)) == 0) {
                compareOwners(real, method, owner(ancestry, method));
            }
        }
        compareInterfaces(real, ancestry);
        return true;
    }

    /** In the order in which a method is looked for: the superclasses, then the interfaces. */
    private Set<ClassNode> ancestry(ClassNode ours) {
        Set<ClassNode> ancestry = new LinkedHashSet<>();
        for (ClassNode node = ours; node != null; node = node.superName == null ? null : classes.get(node.superName)) {
            ancestry.add(node);
        }
        for (ClassNode node : new LinkedHashSet<>(ancestry)) {
            node.interfaces.forEach(name -> ancestry.addAll(ancestry(classes.get(name))));
        }
        return ancestry;
    }

    private static ClassNode owner(Set<ClassNode> ancestry, Method method) {
        String descriptor = Type.getMethodDescriptor(method);
        for (ClassNode node : ancestry) {
            if (node.methods.stream().anyMatch(
                    ours -> ours.name.equals(method.getName()) && ours.desc.equals(descriptor))) {
                return node;
            }
        }
        return null;
    }

    private void compareOwners(Class<?> real, Method method, ClassNode ourOwner) {
        Class<?> owner = method.getDeclaringClass();
        Class<?> inheritedFrom = ourOwner == null ? null : inJdk(ourOwner);
        if (inheritedFrom != null && inheritedFrom != owner && inheritedFrom.isAssignableFrom(owner)) {
            Class<?> named = classes.containsKey(Type.getInternalName(owner)) ? owner : real;
            findings.add(named.getName() + ' ' + method.getName());
        }
    }

    private void compareInterfaces(Class<?> real, Set<ClassNode> ancestry) {
        for (Class<?> parent : real.getInterfaces()) {
            boolean isVisible = Modifier.isPublic(parent.getModifiers()) && parent.getName().startsWith("java.");
            if (isVisible && !ancestry.contains(classes.get(Type.getInternalName(parent)))) {
                findings.add("interface " + parent.getName());
            }
            compareInterfaces(parent, ancestry);
        }
        if (real.getSuperclass() != null) {
            compareInterfaces(real.getSuperclass(), ancestry);
        }
    }
}
