package pjsim.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Looks up the members of classes. Where a method takes a name, null stands for any. */
public final class Members {
    private Members() {}
    private static int row(int list, int index) { return list + Integer.BYTES + index * Reflection.MEMBER_BYTES; }

    private static boolean fits(int row, String name, boolean onlyPublic) {
        return (!onlyPublic || Modifier.isPublic(Reflection.number(row, Reflection.MODIFIERS))) &&
            (name == null || Image.compare(Reflection.number(row, Reflection.NAME), name) == 0);
    }

    private static boolean isConstructor(int row) {
        return Machine.loadByte(Reflection.number(row, Reflection.NAME)) == '<';
    }

    public static List<Field> declaredFields(Class<?> type, String name, boolean onlyPublic) {
        List<Field> fields = new ArrayList<>();
        int list = Reflection.members(type, Reflection.FIELDS);
        for (int i = 0, count = Reflection.count(list); i < count; i++) {
            if (fits(row(list, i), name, onlyPublic)) {
                fields.add(new Field(type, row(list, i)));
            }
        }
        return fields;
    }

    /** Adds the public fields that the list lacks, in the order in which the JVM resolves a name. */
    public static List<Field> addFields(List<Field> fields, Class<?> type, String name) {
        for (Field field : declaredFields(type, name, true)) {
            if (!fields.contains(field)) {
                fields.add(field);
            }
        }
        for (Class<?> parent : type.getInterfaces()) {
            addFields(fields, parent, name);
        }
        return type.getSuperclass() == null ? fields : addFields(fields, type.getSuperclass(), name);
    }

    public static <T> List<Constructor<T>> constructors(Class<T> type, boolean onlyPublic) {
        List<Constructor<T>> constructors = new ArrayList<>();
        int list = Reflection.members(type, Reflection.METHODS);
        for (int i = 0, count = Reflection.count(list); i < count; i++) {
            if (isConstructor(row(list, i)) && fits(row(list, i), null, onlyPublic)) {
                constructors.add(new Constructor<>(type, row(list, i)));
            }
        }
        return constructors;
    }

    public static List<Method> declaredMethods(Class<?> type, String name, boolean onlyPublic) {
        List<Method> methods = new ArrayList<>();
        int list = Reflection.members(type, Reflection.METHODS);
        for (int i = 0, count = Reflection.count(list); i < count; i++) {
            if (fits(row(list, i), name, onlyPublic) && !isConstructor(row(list, i))) {
                methods.add(new Method(type, row(list, i)));
            }
        }
        return methods;
    }

    /** The public methods, inherited ones included. */
    public static List<Method> methods(Class<?> type, String name) {
        List<Class<?>> owners = new ArrayList<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            owners.add(owner);
        }
        for (int i = 0; i < owners.size(); i++) {
            for (Class<?> parent : owners.get(i).getInterfaces()) {
                if (!owners.contains(parent)) {
                    owners.add(parent);
                }
            }
        }
        Inheritance inheritance = new Inheritance();
        for (Class<?> owner : owners) {
            for (Method method : declaredMethods(owner, name, true)) {
                if (owner == type || !owner.isInterface() || !Modifier.isStatic(method.getModifiers())) {
                    inheritance.offer(method);
                }
            }
        }
        return inheritance.methods;
    }

    /** Of those with these parameters, the one with the most specific result. */
    public static Method choose(List<Method> methods, Class<?> type, String name, Class<?>[] parameters)
        throws NoSuchMethodException {
        Method best = null;
        for (Method method : methods) {
            if (method.pjsim$takes(parameters) &&
                (best == null || best.getReturnType() != method.getReturnType() &&
                                     best.getReturnType().isAssignableFrom(method.getReturnType()))) {
                best = method;
            }
        }
        if (best == null) {
            throw noSuchMethod(type, name, parameters);
        }
        return best;
    }

    public static <T> Constructor<T> constructor(Class<T> type, boolean onlyPublic, Class<?>[] parameters)
        throws NoSuchMethodException {
        for (Constructor<T> constructor : constructors(type, onlyPublic)) {
            if (constructor.pjsim$takes(parameters)) {
                return constructor;
            }
        }
        throw noSuchMethod(type, "<init>", parameters);
    }

    private static NoSuchMethodException noSuchMethod(Class<?> type, String name, Class<?>[] parameters) {
        StringBuilder text = new StringBuilder(type.getName()).append('.').append(name).append('(');
        for (int i = 0; parameters != null && i < parameters.length; i++) {
            text.append(i > 0 ? "," : "").append(parameters[i] == null ? null : parameters[i].getName());
        }
        return new NoSuchMethodException(text.append(')').toString());
    }

    /** Keeps the methods that nothing overrides. Those of classes must come first, a subclass's before the rest. */
    private static final class Inheritance {
        final List<Method> methods = new ArrayList<>();
        /** For each, the addresses of its name and descriptor, which equal texts share. */
        private long[] keys = new long[16];

        void offer(Method method) {
            int row = method.pjsim$row();
            long key =
                (long)Reflection.number(row, Reflection.NAME) << 32 | Reflection.number(row, Reflection.DESCRIPTOR);
            Class<?> owner = method.getDeclaringClass();
            for (int i = methods.size() - 1; i >= 0; i--) {
                if (keys[i] != key) {
                    continue;
                }
                Class<?> rival = methods.get(i).getDeclaringClass();
                if (!rival.isInterface() || owner.isAssignableFrom(rival)) {
                    return;
                }
                if (rival.isAssignableFrom(owner)) {
                    methods.remove(i);
                    System.arraycopy(keys, i + 1, keys, i, methods.size() - i);
                }
            }
            keys = methods.size() < keys.length ? keys : Arrays.copyOf(keys, 2 * keys.length);
            keys[methods.size()] = key;
            methods.add(method);
        }
    }
}
