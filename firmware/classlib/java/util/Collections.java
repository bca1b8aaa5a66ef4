package java.util;

import java.util.function.Consumer;

/** Algorithms on collections, and views of them. */
public class Collections implements Empties {
    private Collections() {}
    public static <T extends Comparable<? super T>> void sort(List<T> list) { list.sort(null); }
    public static <T> void sort(List<T> list, Comparator<? super T> order) { list.sort(order); }

    public static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key) {
        return Arrays.search(list.size(), 0, list.size(), i -> list.get(i).compareTo(key));
    }

    public static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> order) {
        return Arrays.search(list.size(), 0, list.size(), i -> Orders.compare(order, list.get(i), key));
    }

    public static void swap(List<?> list, int i, int j) { exchange(list, i, j); }
    private static <T> void exchange(List<T> list, int i, int j) { list.set(i, list.set(j, list.get(i))); }

    /** Reorders a list by index, through a copy if indexing it is slow. */
    private static <T> void permute(List<T> list, Consumer<List<T>> change) {
        if (list instanceof RandomAccess) {
            change.accept(list);
            return;
        }
        List<T> copy = new ArrayList<>(list);
        change.accept(copy);
        copy(list, copy);
    }

    public static void reverse(List<?> list) {
        permute(list, fast -> {
            for (int i = 0, j = fast.size() - 1; i < j; i++, j--) {
                exchange(fast, i, j);
            }
        });
    }

    public static void shuffle(List<?> list) { shuffle(list, new Random()); }

    public static void shuffle(List<?> list, Random random) {
        permute(list, fast -> {
            for (int i = fast.size(); i > 1; i--) {
                exchange(fast, i - 1, random.nextInt(i));
            }
        });
    }

    public static void rotate(List<?> list, int distance) {
        int split = list.isEmpty() ? 0 : Math.floorMod(distance, list.size());
        reverse(list);
        reverse(list.subList(0, split));
        reverse(list.subList(split, list.size()));
    }

    public static <T> void fill(List<? super T> list, T value) {
        for (ListIterator<? super T> at = list.listIterator(); at.hasNext();) {
            at.next();
            at.set(value);
        }
    }

    public static <T> void copy(List<? super T> target, List<? extends T> source) {
        if (source.size() > target.size()) {
            throw new IndexOutOfBoundsException("Source does not fit in dest");
        }
        ListIterator<? super T> at = target.listIterator();
        for (T element : source) {
            at.next();
            at.set(element);
        }
    }

    public static <T> boolean replaceAll(List<T> list, T from, T to) {
        boolean found = list.contains(from);
        list.replaceAll(element -> Objects.equals(from, element) ? to : element);
        return found;
    }

    public static <T extends Object & Comparable<? super T>> T min(Collection<? extends T> elements) {
        return min(elements, null);
    }

    public static <T extends Object & Comparable<? super T>> T max(Collection<? extends T> elements) {
        return max(elements, null);
    }

    public static <T> T min(Collection<? extends T> elements, Comparator<? super T> order) {
        return extreme(elements, order, -1);
    }

    public static <T> T max(Collection<? extends T> elements, Comparator<? super T> order) {
        return extreme(elements, order, 1);
    }

    private static <T> T extreme(Collection<? extends T> elements, Comparator<? super T> order, int sign) {
        Iterator<? extends T> at = elements.iterator();
        T best = at.next();
        while (at.hasNext()) {
            T element = at.next();
            if (Integer.signum(Orders.compare(order, element, best)) == sign) {
                best = element;
            }
        }
        return best;
    }

    public static int frequency(Collection<?> elements, Object wanted) {
        int count = 0;
        for (Object element : elements) {
            count += Objects.equals(wanted, element) ? 1 : 0;
        }
        return count;
    }

    public static boolean disjoint(Collection<?> a, Collection<?> b) {
        for (Object element : a) {
            if (b.contains(element)) {
                return false;
            }
        }
        return true;
    }

    @SafeVarargs
    public static <T> boolean addAll(Collection<? super T> target, T... elements) {
        boolean changed = false;
        for (T element : elements) {
            changed |= target.add(element);
        }
        return changed;
    }

    public static <T> Comparator<T> reverseOrder() { return reverseOrder(null); }
    public static <T> Comparator<T> reverseOrder(Comparator<T> order) { return (a, b) -> Orders.compare(order, b, a); }

    public static <T> Collection<T> unmodifiableCollection(Collection<? extends T> source) {
        return new Immutable.CollectionView<>(source);
    }

    public static <T> List<T> unmodifiableList(List<? extends T> source) { return new Immutable.ListView<>(source); }
    public static <T> Set<T> unmodifiableSet(Set<? extends T> source) { return new Immutable.SetView<>(source); }

    @SuppressWarnings("unchecked")
    public static <K, V> Map<K, V> unmodifiableMap(Map<? extends K, ? extends V> source) {
        return new Immutable.MapView<>((Map<K, V>)source);
    }

    public static <T> Collection<T> synchronizedCollection(Collection<T> source) {
        return new Locked.CollectionView<>(source);
    }

    public static <T> List<T> synchronizedList(List<T> source) { return new Locked.ListView<>(source); }
    public static <T> Set<T> synchronizedSet(Set<T> source) { return new Locked.SetView<>(source); }
    public static <K, V> Map<K, V> synchronizedMap(Map<K, V> source) { return new LockedMap<>(source); }
    public static <T> List<T> emptyList() { return nCopies(0, null); }
    public static <T> Set<T> emptySet() { return Set.of(); }
    public static <K, V> Map<K, V> emptyMap() { return Map.of(); }
    public static <T> Iterator<T> emptyIterator() { return Collections.<T>emptyList().iterator(); }
    public static <T> List<T> singletonList(T element) { return nCopies(1, element); }
    public static <T> Set<T> singleton(T element) { return unmodifiableSet(new HashSet<>(singletonList(element))); }

    public static <K, V> Map<K, V> singletonMap(K key, V value) {
        Map<K, V> map = new HashMap<>(2);
        map.put(key, value);
        return unmodifiableMap(map);
    }

    public static <T> List<T> nCopies(int count, T element) {
        if (count < 0) {
            throw new IllegalArgumentException("List length = " + count);
        }
        return new AbstractList<T>() {
            public int size() { return count; }

            public T get(int index) {
                Objects.checkIndex(index, count);
                return element;
            }
        };
    }

    public static <E> Set<E> newSetFromMap(Map<E, Boolean> map) {
        if (!map.isEmpty()) {
            throw new IllegalArgumentException("Map is non-empty");
        }
        return new MapViews.Keys<E, Boolean>(map) {
            public boolean add(E element) { return map.put(element, true) == null; }
        };
    }

    public static <T> Enumeration<T> enumeration(Collection<T> source) {
        Iterator<T> at = source.iterator();
        return new Enumeration<T>() {
            public boolean hasMoreElements() { return at.hasNext(); }
            public T nextElement() { return at.next(); }
        };
    }

    public static <T> ArrayList<T> list(Enumeration<T> source) {
        ArrayList<T> list = new ArrayList<>();
        while (source.hasMoreElements()) {
            list.add(source.nextElement());
        }
        return list;
    }

    public static <T> SortedSet<T> unmodifiableSortedSet(SortedSet<T> source) {
        return new ImmutableSorted.SortedSetView<>(source);
    }
    public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, V> source) {
        return new ImmutableSorted.SortedMapView<>(source);
    }
    public static <T> SortedSet<T> emptySortedSet() { return unmodifiableNavigableSet(new TreeSet<T>()); }
    public static <K, V> SortedMap<K, V> emptySortedMap() { return unmodifiableNavigableMap(new TreeMap<K, V>()); }
    public static <T> NavigableSet<T> unmodifiableNavigableSet(NavigableSet<T> source) {
        return new ImmutableSorted.NavigableSetView<>(source);
    }
    public static <K, V> NavigableMap<K, V> unmodifiableNavigableMap(NavigableMap<K, V> source) {
        return new ImmutableSorted.NavigableMapView<>(source);
    }
    public static <T> NavigableSet<T> emptyNavigableSet() { return unmodifiableNavigableSet(new TreeSet<T>()); }
    public static <K, V> NavigableMap<K, V> emptyNavigableMap() {
        return unmodifiableNavigableMap(new TreeMap<K, V>());
    }
    public static <T> ListIterator<T> emptyListIterator() { return Collections.<T>emptyList().listIterator(); }
    public static <T> Enumeration<T> emptyEnumeration() { return enumeration(Collections.<T>emptyList()); }

    public static int indexOfSubList(List<?> list, List<?> part) {
        for (int i = 0; i + part.size() <= list.size(); i++) {
            if (list.subList(i, i + part.size()).equals(part)) {
                return i;
            }
        }
        return -1;
    }

    public static int lastIndexOfSubList(List<?> list, List<?> part) {
        int i = list.size() - part.size();
        while (i >= 0 && !list.subList(i, i + part.size()).equals(part)) {
            i--;
        }
        return Math.max(i, -1);
    }

    public static <T> Queue<T> asLifoQueue(Deque<T> stack) {
        Objects.requireNonNull(stack);
        return new AbstractQueue<T>() {
            public int size() { return stack.size(); }
            public Iterator<T> iterator() { return stack.iterator(); }
            public boolean offer(T element) { return stack.offerFirst(element); }
            public T poll() { return stack.pollFirst(); }
            public T peek() { return stack.peekFirst(); }
        };
    }
}
