package pjsim.internal;

import java.lang.annotation.Annotation;
import java.lang.annotation.IncompleteAnnotationException;
import java.lang.annotation.Inherited;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** An annotation. The linker writes a subclass for each type: see toolchain/classfile/annotations.c. */
public abstract class AnnotationValues implements Annotation {
    private final Class<? extends Annotation> type;
    /** Numbers are boxed, and every array is an Object[]. */
    private final Map<String, Object> values = new LinkedHashMap<>();

    protected AnnotationValues(Class<? extends Annotation> type) { this.type = type; }

    /** Those that an accessor makes; none for 0. */
    public static Annotation[] declared(int accessor) {
        List<Annotation> found = new ArrayList<>();
        for (Object made :
             accessor == 0 ? new Object[0] : (Object[])Reflection.makeAnnotations(accessor, null, null, null)) {
            if (made != null) {
                found.add((Annotation)made);
            }
        }
        return found.toArray(new Annotation[0]);
    }

    public static Annotation[] withInherited(Class<?> owner) {
        Map<Class<?>, Annotation> found = new LinkedHashMap<>();
        if (owner.getSuperclass() != null) {
            for (Annotation annotation : withInherited(owner.getSuperclass())) {
                if (annotation.annotationType().getDeclaredAnnotation(Inherited.class) != null) {
                    found.put(annotation.annotationType(), annotation);
                }
            }
        }
        for (Annotation annotation : owner.getDeclaredAnnotations()) {
            found.put(annotation.annotationType(), annotation);
        }
        return found.values().toArray(new Annotation[0]);
    }

    public static <T extends Annotation> T select(Annotation[] annotations, Class<T> type) {
        Objects.requireNonNull(type);
        for (Annotation annotation : annotations) {
            if (annotation.annotationType() == type) {
                return type.cast(annotation);
            }
        }
        return null;
    }

    final AnnotationValues pjsim$with(String name, Object value) {
        values.put(name, value);
        return this;
    }

    final Object pjsim$value(String name, Class<?> valueType) {
        Object value = values.get(name);
        if (value == null) {
            throw new IncompleteAnnotationException(type, name);
        }
        if (!(value instanceof Object[] items)) {
            return value;
        }
        Object array = Machine.newArray(valueType.getComponentType(), items.length);
        for (int i = 0; i < items.length; i++) {
            Array.set(array, i, items[i]);
        }
        return array;
    }

    public final Class<? extends Annotation> annotationType() { return type; }

    public final boolean equals(Object object) {
        if (!(object instanceof AnnotationValues other) || other.type != type) {
            return false;
        }
        for (Map.Entry<String, Object> entry : values.entrySet()) {
            Object theirs = other.values.get(entry.getKey());
            if (entry.getValue() instanceof Object[] items ? !Arrays.equals(items, (Object[])theirs)
                                                           : !entry.getValue().equals(theirs)) {
                return false;
            }
        }
        return true;
    }

    public final int hashCode() {
        int hash = 0;
        for (Map.Entry<String, Object> entry : values.entrySet()) {
            Object value = entry.getValue();
            hash += 127 * entry.getKey().hashCode() ^
                    (value instanceof Object[] items ? Arrays.hashCode(items) : value.hashCode());
        }
        return hash;
    }

    public final String toString() {
        StringJoiner text = new StringJoiner(", ", "@" + type.getName() + "(", ")");
        for (Map.Entry<String, Object> entry : values.entrySet()) {
            boolean standsAlone = values.size() == 1 && entry.getKey().equals("value");
            text.add((standsAlone ? "" : entry.getKey() + "=") + source(entry.getValue()));
        }
        return text.toString();
    }

    private static String source(Object value) {
        if (value instanceof Object[] items) {
            StringJoiner text = new StringJoiner(", ", "{", "}");
            for (Object item : items) {
                text.add(source(item));
            }
            return text.toString();
        }
        return value instanceof String   ? "\"" + value + "\""
        : value instanceof Character     ? "'" + value + "'"
        : value instanceof Class<?> type ? type.getTypeName() + ".class"
        : value instanceof Long          ? value + "L"
        : value instanceof Float         ? value + "f"
                                         : value.toString();
    }
}
