import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/**
 * Runs on the host, and prints each way in which the archive contradicts the JDK that programs are compiled against.
 * With a second argument, it lists the members that the archive lacks instead.
 */
final class ApiCheck {
    /** The library's classes that an older JDK lacks. */
    private static final Map<String, Integer> SINCE =
        Map.of("java/lang/MatchException", 21, "java/util/SequencedCollection", 21, "java/util/SequencedSet", 21,
               "java/util/SequencedMap", 21, "java/lang/IO", 25);

    private final Map<String, ClassNode> classes = new TreeMap<>();

    public static void main(String[] arguments) throws IOException {
        ApiCheck check = new ApiCheck();
        try (ZipFile archive = new ZipFile(arguments[0])) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                if (!entry.getName().endsWith(".class")) {
                    continue;
                }
                ClassNode node = new ClassNode();
                new ClassReader(archive.getInputStream(entry)).accept(node, ClassReader.SKIP_CODE);
                check.classes.put(node.name, node);
            }
        }
        long count = check.classes.values()
                         .stream()
                         .filter(node -> node.name.startsWith("java/") && Modifier.isPublic(node.access))
                         .filter(node -> !node.name.equals("java/lang/Finalizer")) // public only for javax.realtime
                         .filter(node -> check.compare(node, arguments.length > 1))
                         .count();
        System.out.println(count > 200 ? "compared" : "too few classes");
    }

    private boolean compare(ClassNode ours, boolean listMissing) {
        Class<?> real;
        try {
            real = Class.forName(ours.name.replace('/', '.'), false, ClassLoader.getPlatformClassLoader());
        } catch (ClassNotFoundException e) {
            return Runtime.version().feature() >= SINCE.getOrDefault(ours.name, 0) &&
                complain(ours, "is not in the JDK");
        }
        Map<String, Integer> ourMembers = new HashMap<>();
        List<String> ourParents = new ArrayList<>();
        gather(ours, ours, ourMembers, ourParents);
        if (real.isInterface() != Modifier.isInterface(ours.access) ||
            Modifier.isFinal(ours.access) && !Modifier.isFinal(real.getModifiers())) {
            complain(ours, "is of another kind");
        }
        compareParents(ours, real, ourParents);
        membersOf(real).forEach((member, modifiers) -> {
            Integer found = ourMembers.get(member);
            String withoutResult = member.substring(0, Math.max(member.indexOf(')'), member.indexOf(':')) + 1);
            if (found == null && ourMembers.keySet().stream().anyMatch(other -> other.startsWith(withoutResult))) {
                complain(ours, "gives another type to " + member);
            } else if (found == null && listMissing) {
                complain(ours, "lacks " + member);
            } else if (found != null &&
                       !serves(found, modifiers, member.contains("(") && !Modifier.isFinal(real.getModifiers()))) {
                complain(ours, "has other modifiers on " + member);
            }
        });
        return true;
    }

    private static boolean serves(int ours, int real, boolean overridable) {
        return Modifier.isStatic(ours) == Modifier.isStatic(real) && Modifier.isPublic(ours) &&
            !(overridable && Modifier.isFinal(ours) && !Modifier.isFinal(real));
    }

    private void compareParents(ClassNode ours, Class<?> real, List<String> ourParents) {
        List<Class<?>> parents = new ArrayList<>(List.of(real.getInterfaces()));
        if (real.getSuperclass() != null) {
            parents.add(real.getSuperclass());
        }
        for (Class<?> parent : parents) {
            String name = Type.getInternalName(parent);
            if (classes.containsKey(name) && !ourParents.contains(name)) {
                complain(ours, "is not a " + name);
            }
            compareParents(ours, parent, ourParents);
        }
    }

    private void gather(ClassNode owner, ClassNode node, Map<String, Integer> members, List<String> parents) {
        parents.add(node.name);
        node.fields.forEach(field -> members.putIfAbsent(field.name + ':' + field.desc, field.access));
        node.methods.stream()
            .filter(method -> node == owner || !method.name.equals("<init>"))
            .forEach(method -> members.putIfAbsent(method.name + method.desc, method.access));
        if (node.superName != null) {
            gather(owner, classes.get(node.superName), members, parents);
        }
        node.interfaces.forEach(name -> gather(owner, classes.get(name), members, parents));
    }

    /** Constants are left out, since javac copies their values, and so are the bridges, which it never calls. */
    private static Map<String, Integer> membersOf(Class<?> real) {
        Map<String, Integer> members = new TreeMap<>();
        for (Field field : real.getFields()) {
            if (!field.getType().isPrimitive()) {
                members.put(field.getName() + ':' + Type.getDescriptor(field.getType()), field.getModifiers());
            }
        }
        for (Constructor<?> constructor : real.getConstructors()) {
            members.put("<init>" + Type.getConstructorDescriptor(constructor), constructor.getModifiers());
        }
        for (Method method : real.getMethods()) {
            if (!method.isBridge()) {
                members.put(method.getName() + Type.getMethodDescriptor(method), method.getModifiers());
            }
        }
        return members;
    }

    private static boolean complain(ClassNode ours, String complaint) {
        System.out.println(ours.name + ' ' + complaint);
        return false;
    }
}
