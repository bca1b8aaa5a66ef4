package java.util;

import java.io.Serializable;

/** A HashSet that iterates in the order of insertion. */
public class LinkedHashSet<E> extends HashSet<E> implements SequencedSet<E>, Cloneable, Serializable {
    public LinkedHashSet() { super(new LinkedHashMap<E, Object>()); }
    public LinkedHashSet(int capacity) { super(new LinkedHashMap<E, Object>(capacity)); }
    public LinkedHashSet(int capacity, float loadFactor) { super(new LinkedHashMap<E, Object>(capacity, loadFactor)); }

    public LinkedHashSet(Collection<? extends E> source) {
        this(source.size() * 2);
        addAll(source);
    }

    public static <E> LinkedHashSet<E> newLinkedHashSet(int count) {
        return new LinkedHashSet<>(HashMap.capacityFor(count, "elements"));
    }

    private SequencedMap<E, Object> inOrder() { return (LinkedHashMap<E, Object>)map; }
    public void addFirst(E element) { inOrder().putFirst(element, null); }
    public void addLast(E element) { inOrder().putLast(element, null); }
    public SequencedSet<E> reversed() { return new LastFirst(); }

    private final class LastFirst extends MapViews.Keys<E, Object> implements SequencedSet<E> {
        LastFirst() { super(inOrder().reversed()); }
        public boolean add(E element) { return reversed().add(element); }
        public void addFirst(E element) { reversed().addLast(element); }
        public void addLast(E element) { reversed().addFirst(element); }
        public SequencedSet<E> reversed() { return LinkedHashSet.this; }
    }
}
