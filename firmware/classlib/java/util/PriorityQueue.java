package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import pjsim.internal.Buffers;

/** A binary heap with its least element on top. */
public class PriorityQueue<E> extends AbstractQueue<E> implements Serializable {
    private static final int DEFAULT_CAPACITY = 11;

    private final Comparator<? super E> order;
    private Object[] heap;
    private int size;
    private int modCount;
    public PriorityQueue() { this(DEFAULT_CAPACITY, null); }
    public PriorityQueue(int capacity) { this(capacity, null); }
    public PriorityQueue(Comparator<? super E> order) { this(DEFAULT_CAPACITY, order); }

    public PriorityQueue(int capacity, Comparator<? super E> order) {
        if (capacity < 1) {
            throw new IllegalArgumentException();
        }
        this.order = order;
        heap = new Object[capacity];
    }

    public PriorityQueue(PriorityQueue<? extends E> source) { this((Collection<? extends E>)source); }
    public PriorityQueue(SortedSet<? extends E> source) { this((Collection<? extends E>)source); }

    @SuppressWarnings("unchecked")
    public PriorityQueue(Collection<? extends E> source) {
        this(source.size() + 1, (Comparator<? super E>)(source instanceof SortedSet<?> set         ? set.comparator()
                                                        : source instanceof PriorityQueue<?> queue ? queue.comparator()
                                                                                                   : null));
        for (E element : source) {
            heap[size++] = Objects.requireNonNull(element);
        }
        heapify();
    }

    private void heapify() {
        for (int i = size / 2 - 1; i >= 0; i--) {
            sink(i, heap[i]);
        }
    }

    private void rise(int start, Object element) {
        int at = start;
        for (; at > 0 && Orders.compare(order, element, heap[at - 1 >> 1]) < 0; at = at - 1 >> 1) {
            heap[at] = heap[at - 1 >> 1];
        }
        heap[at] = element;
    }

    private int sink(int start, Object element) {
        int at = start;
        for (int child = (at << 1) + 1; child < size; child = (at << 1) + 1) {
            if (child + 1 < size && Orders.compare(order, heap[child], heap[child + 1]) > 0) {
                child++;
            }
            if (Orders.compare(order, element, heap[child]) <= 0) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = element;
        return at;
    }

    @SuppressWarnings("unchecked")
    private E at(int index) {
        return (E)heap[index];
    }

    private E removeAt(int index) {
        E removed = at(index);
        Object moved = heap[--size];
        heap[size] = null;
        modCount++;
        if (index < size && sink(index, moved) == index && index > 0) {
            rise(index, moved);
        }
        return removed;
    }

    public Comparator<? super E> comparator() { return order; }
    public int size() { return size; }
    public E peek() { return size == 0 ? null : at(0); }
    public E poll() { return size == 0 ? null : removeAt(0); }

    public boolean offer(E element) {
        if (order == null && !(Objects.requireNonNull(element) instanceof Comparable)) {
            throw new ClassCastException(element.getClass() + " cannot be cast to class java.lang.Comparable");
        }
        if (size == heap.length) {
            heap = (Object[])Buffers.grow(heap, size, size, size + 1);
        }
        rise(size, Objects.requireNonNull(element));
        size++;
        modCount++;
        return true;
    }

    public void clear() {
        Arrays.fill(heap, 0, size, null);
        size = 0;
        modCount++;
    }

    public boolean removeIf(Predicate<? super E> filter) {
        ArrayList<E> kept = new ArrayList<>(this);
        if (!kept.removeIf(filter)) {
            return false;
        }
        clear();
        for (E element : kept) {
            heap[size++] = element;
        }
        heapify();
        return true;
    }

    public Iterator<E> iterator() { return new Walk(); }

    private final class Walk implements Iterator<E> {
        private Object[] elements = heap;
        private final int count = size;
        private int next;
        private boolean removable;
        private int expected = modCount;
        public boolean hasNext() { return next < count; }

        @SuppressWarnings("unchecked")
        public E next() {
            if (modCount != expected) {
                throw new ConcurrentModificationException();
            }
            if (next == count) {
                throw new NoSuchElementException();
            }
            removable = true;
            return (E)elements[next++];
        }

        public void remove() {
            if (!removable || modCount != expected) {
                throw removable ? new ConcurrentModificationException() : new IllegalStateException();
            }
            // Removing reorders the heap, so the walk goes on in a copy.
            if (elements == heap) {
                elements = heap.clone();
            }
            int index = 0;
            while (heap[index] != elements[next - 1]) {
                index++;
            }
            removeAt(index);
            removable = false;
            expected = modCount;
        }
    }
}
