package java.util;

import java.io.Serializable;
import pjsim.internal.Machine;

/** The keys of a TreeMap or of one of its ranges. */
public class TreeSet<E> extends AbstractSet<E> implements NavigableSet<E>, Cloneable, Serializable {
    private TreeView<E, ?> map;

    /** False for the key set of a map. */
    private final boolean accepts;
    TreeSet(TreeView<E, ?> map, boolean accepts) {
        this.map = map;
        this.accepts = accepts;
    }

    public TreeSet() { this(new TreeMap<E, Object>(), true); }
    public TreeSet(Comparator<? super E> order) { this(new TreeMap<E, Object>(order), true); }

    public TreeSet(Collection<? extends E> source) {
        this();
        addAll(source);
    }

    public TreeSet(SortedSet<E> source) {
        this(source.comparator());
        addAll(source);
    }

    public int size() { return map.size(); }
    public boolean isEmpty() { return map.isEmpty(); }
    public boolean contains(Object element) { return map.containsKey(element); }

    public boolean add(E element) {
        if (!accepts) {
            throw new UnsupportedOperationException();
        }
        int before = map.tree().modCount;
        map.put(element, null);
        return map.tree().modCount != before;
    }

    public boolean remove(Object element) {
        int before = map.tree().modCount;
        map.remove(element);
        return map.tree().modCount != before;
    }

    public void clear() { map.clear(); }
    public Comparator<? super E> comparator() { return map.comparator(); }
    public E first() { return map.firstKey(); }
    public E last() { return map.lastKey(); }
    public E lower(E element) { return map.lowerKey(element); }
    public E floor(E element) { return map.floorKey(element); }
    public E ceiling(E element) { return map.ceilingKey(element); }
    public E higher(E element) { return map.higherKey(element); }
    public E pollFirst() { return isEmpty() ? null : map.poll(false).key; }
    public E pollLast() { return isEmpty() ? null : map.poll(true).key; }
    public Iterator<E> iterator() { return new MapViews.Parts<>(map, true); }
    public Iterator<E> descendingIterator() { return descendingSet().iterator(); }
    public NavigableSet<E> descendingSet() { return new TreeSet<>(map.descendingMap(), accepts); }

    public NavigableSet<E> headSet(E to, boolean inclusive) {
        return new TreeSet<>(map.headMap(to, inclusive), accepts);
    }

    public NavigableSet<E> tailSet(E from, boolean inclusive) {
        return new TreeSet<>(map.tailMap(from, inclusive), accepts);
    }

    public NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive) {
        return new TreeSet<>(map.subMap(from, fromInclusive, to, toInclusive), accepts);
    }

    public SortedSet<E> headSet(E to) { return headSet(to, false); }
    public SortedSet<E> tailSet(E from) { return tailSet(from, true); }
    public SortedSet<E> subSet(E from, E to) { return subSet(from, true, to, false); }

    @SuppressWarnings("unchecked")
    public Object clone() {
        TreeSet<E> copy = (TreeSet<E>)Machine.copy(this);
        copy.map = new TreeMap<E, Object>(map);
        return copy;
    }
}
