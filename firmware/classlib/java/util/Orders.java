package java.util;

/** Compares by a comparator, where null means the natural order. */
final class Orders {
    private Orders() {}

    @SuppressWarnings("unchecked")
    static <T> int compare(Comparator<? super T> order, Object a, Object b) {
        return order == null ? ((Comparable<Object>)a).compareTo(b) : order.compare((T)a, (T)b);
    }
}
