package java.util;

/** A map with a first and a last entry. */
public interface SequencedMap<K, V> extends Map<K, V> {
    SequencedMap<K, V> reversed();
    default V putFirst(K key, V value) { throw new UnsupportedOperationException(); }
    default V putLast(K key, V value) { throw new UnsupportedOperationException(); }
    default Entry<K, V> firstEntry() { return copyFirst(this, false); }
    default Entry<K, V> lastEntry() { return copyFirst(reversed(), false); }
    default Entry<K, V> pollFirstEntry() { return copyFirst(this, true); }
    default Entry<K, V> pollLastEntry() { return copyFirst(reversed(), true); }
    default SequencedSet<K> sequencedKeySet() { return new SequencedViews.Keys<>(this); }
    default SequencedCollection<V> sequencedValues() { return new SequencedViews.Values<>(this); }
    default SequencedSet<Entry<K, V>> sequencedEntrySet() { return new SequencedViews.Entries<>(this); }

    private static <K, V> Entry<K, V> copyFirst(Map<K, V> map, boolean removes) {
        Iterator<Entry<K, V>> at = map.entrySet().iterator();
        if (!at.hasNext()) {
            return null;
        }
        Entry<K, V> copy = new AbstractMap.SimpleImmutableEntry<>(at.next());
        if (removes) {
            at.remove();
        }
        return copy;
    }
}
