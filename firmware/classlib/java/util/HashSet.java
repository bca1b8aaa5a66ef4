package java.util;

import java.io.Serializable;
import pjsim.internal.Machine;

/** The keys of a HashMap. Their values stay null, and its size tells whether a call changed it. */
public class HashSet<E> extends AbstractSet<E> implements Set<E>, Cloneable, Serializable {
    HashMap<E, Object> map;
    public HashSet() { map = new HashMap<>(); }
    public HashSet(int capacity) { map = new HashMap<>(capacity); }
    public HashSet(int capacity, float loadFactor) { map = new HashMap<>(capacity, loadFactor); }

    public HashSet(Collection<? extends E> source) {
        this(Math.max(source.size() * 4 / 3 + 1, 16));
        addAll(source);
    }
    HashSet(HashMap<E, Object> map) { this.map = map; }
    public static <E> HashSet<E> newHashSet(int count) { return new HashSet<>(HashMap.capacityFor(count, "elements")); }
    public int size() { return map.size(); }
    public boolean contains(Object element) { return map.containsKey(element); }

    public boolean add(E element) {
        int before = map.size();
        map.put(element, null);
        return map.size() != before;
    }

    public boolean remove(Object element) {
        int before = map.size();
        map.remove(element);
        return map.size() != before;
    }

    public void clear() { map.clear(); }
    public Iterator<E> iterator() { return new MapViews.Parts<>(map, true); }

    @SuppressWarnings("unchecked")
    public Object clone() {
        HashSet<E> copy = (HashSet<E>)Machine.copy(this);
        copy.map = (HashMap<E, Object>)map.clone();
        return copy;
    }
}
