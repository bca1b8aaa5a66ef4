package java.util;

import java.io.Serializable;

/** A set of the constants of an enum, as bits. */
public class EnumSet<E extends Enum<E>> extends AbstractSet<E> implements Cloneable, Serializable {
    private final Class<E> type;
    private final E[] constants;
    private final BitSet members = new BitSet();

    private EnumSet(Class<E> type) {
        this.type = type;
        constants = type.getEnumConstants();
    }

    public static <E extends Enum<E>> EnumSet<E> noneOf(Class<E> type) { return new EnumSet<>(type); }
    public static <E extends Enum<E>> EnumSet<E> allOf(Class<E> type) { return complementOf(noneOf(type)); }

    public static <E extends Enum<E>> EnumSet<E> complementOf(EnumSet<E> other) {
        EnumSet<E> set = other.clone();
        set.members.flip(0, set.constants.length);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> copyOf(EnumSet<E> other) { return other.clone(); }

    public static <E extends Enum<E>> EnumSet<E> copyOf(Collection<E> elements) {
        if (elements instanceof EnumSet<E> other) {
            return other.clone();
        }
        if (elements.isEmpty()) {
            throw new IllegalArgumentException("Collection is empty");
        }
        EnumSet<E> set = of(elements.iterator().next());
        set.addAll(elements);
        return set;
    }

    public static <E extends Enum<E>> EnumSet<E> range(E from, E to) {
        if (from.compareTo(to) > 0) {
            throw new IllegalArgumentException(from + " > " + to);
        }
        EnumSet<E> set = of(to);
        set.members.set(from.ordinal(), to.ordinal());
        return set;
    }

    private EnumSet<E> with(E element) {
        add(element);
        return this;
    }

    public static <E extends Enum<E>> EnumSet<E> of(E e1) { return noneOf(e1.getDeclaringClass()).with(e1); }
    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2) { return of(e1).with(e2); }
    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3) { return of(e1, e2).with(e3); }
    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3, E e4) { return of(e1, e2, e3).with(e4); }

    public static <E extends Enum<E>> EnumSet<E> of(E e1, E e2, E e3, E e4, E e5) {
        return of(e1, e2, e3, e4).with(e5);
    }

    @SafeVarargs
    public static <E extends Enum<E>> EnumSet<E> of(E first, E... rest) {
        EnumSet<E> set = of(first);
        for (E element : rest) {
            set.add(element);
        }
        return set;
    }

    public int size() { return members.cardinality(); }

    public boolean contains(Object element) {
        return element instanceof Enum<?> constant && constant.getDeclaringClass() == type &&
            members.get(constant.ordinal());
    }

    public boolean add(E element) {
        boolean absent = !contains(type.cast(element));
        members.set(element.ordinal());
        return absent;
    }

    public boolean remove(Object element) {
        boolean present = contains(element);
        if (present) {
            members.clear(((Enum<?>)element).ordinal());
        }
        return present;
    }

    public EnumSet<E> clone() {
        EnumSet<E> copy = new EnumSet<>(type);
        copy.members.or(members);
        return copy;
    }

    public Iterator<E> iterator() {
        return new Iterator<E>() {
            private int current = -1;
            public boolean hasNext() { return members.nextSetBit(current + 1) >= 0; }

            public E next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                current = members.nextSetBit(current + 1);
                return constants[current];
            }

            public void remove() {
                if (current < 0 || !members.get(current)) {
                    throw new IllegalStateException();
                }
                members.clear(current);
            }
        };
    }
}
