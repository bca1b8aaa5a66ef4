package java.util;

/**
 * A stable sort of objects. Every store into a reference array traps, so it sorts indexes and moves each object once.
 */
final class MergeSort {
    private MergeSort() {}

    static void sort(Object[] a, int from, int to, Comparator<?> order) {
        int[] sources = new int[to - from];
        for (int i = 0; i < sources.length; i++) {
            sources[i] = from + i;
        }
        sortIndexes(a, order, sources, new int[sources.length / 2], 0, sources.length);
        for (int start = from; start < to; start++) {
            if (sources[start - from] != start) {
                rotateCycle(a, from, sources, start);
            }
        }
    }

    private static void rotateCycle(Object[] a, int from, int[] sources, int start) {
        Object held = a[start];
        int at = start;
        do {
            int source = sources[at - from];
            a[at] = source == start ? held : a[source];
            sources[at - from] = at;
            at = source;
        } while (at != start);
    }

    private static void sortIndexes(Object[] a, Comparator<?> order, int[] indexes, int[] spare, int from, int to) {
        int half = to - from >> 1;
        if (half == 0) {
            return;
        }
        int right = from + half;
        sortIndexes(a, order, indexes, spare, from, right);
        sortIndexes(a, order, indexes, spare, right, to);
        if (half > 2 && Orders.compare(order, a[indexes[right]], a[indexes[right - 1]]) >= 0) {
            return;
        }
        for (int i = 0; i < half; i++) {
            spare[i] = indexes[from + i];
        }
        for (int left = 0, at = from; left < half; at++) {
            boolean rightFirst = right < to && Orders.compare(order, a[indexes[right]], a[spare[left]]) < 0;
            indexes[at] = rightFirst ? indexes[right++] : spare[left++];
        }
    }
}
