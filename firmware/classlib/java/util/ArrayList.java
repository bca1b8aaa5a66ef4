package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import pjsim.internal.Buffers;
import pjsim.internal.Machine;

/** A list in an array that grows. */
public class ArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    private Object[] elements;
    private int size;
    public ArrayList() { elements = new Object[10]; }

    public ArrayList(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        elements = new Object[capacity];
    }

    public ArrayList(Collection<? extends E> source) {
        Object[] copy = source.toArray();
        size = copy.length;
        elements = copy.getClass() == Object[].class ? copy : Arrays.copyOf(copy, size, Object[].class);
    }

    public int size() { return size; }
    public boolean isEmpty() { return size == 0; }

    public void ensureCapacity(int capacity) {
        if (capacity > elements.length) {
            elements = (Object[])Buffers.grow(elements, elements.length, size, capacity);
        }
    }

    public void trimToSize() {
        Object[] exact = (Object[])Machine.newArrayBeside(elements, size);
        System.arraycopy(elements, 0, exact, 0, size);
        elements = exact;
    }

    @SuppressWarnings("unchecked")
    private E at(int index) {
        if (index >= size || index < 0) {
            Objects.checkIndex(index, size);
        }
        return (E)elements[index];
    }

    public E get(int index) { return at(index); }

    public E set(int index, E element) {
        E old = at(index);
        elements[index] = element;
        return old;
    }

    public boolean add(E element) {
        if (size == elements.length) {
            ensureCapacity(size + 1);
        }
        elements[size] = element;
        size++;
        modCount++;
        return true;
    }

    public void add(int index, E element) {
        checkPosition(index, size);
        insert(index, new Object[] {element});
    }

    public boolean addAll(Collection<? extends E> added) { return insert(size, added.toArray()); }

    public boolean addAll(int index, Collection<? extends E> added) {
        checkPosition(index, size);
        return insert(index, added.toArray());
    }

    public E remove(int index) {
        E old = at(index);
        cut(index, index + 1);
        return old;
    }

    public boolean remove(Object element) {
        int index = find(element);
        if (index >= 0) {
            cut(index, index + 1);
        }
        return index >= 0;
    }

    public void clear() { cut(0, size); }
    protected void removeRange(int from, int to) { cut(Objects.checkFromToIndex(from, to, size), to); }

    private void cut(int from, int to) {
        if (to < size) {
            System.arraycopy(elements, to, elements, from, size - to);
        }
        for (int i = from; i < to; i++) {
            elements[--size] = null;
        }
        modCount++;
    }

    public boolean removeIf(Predicate<? super E> filter) {
        // All are tested before any moves, in case the filter reads the list or throws.
        int expected = modCount;
        boolean[] doomed = new boolean[size];
        for (int i = 0; i < doomed.length; i++) {
            doomed[i] = filter.test(at(i));
        }
        checkUnchanged(expected);
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (!doomed[i] && kept++ != i) {
                elements[kept - 1] = elements[i];
            }
        }
        if (kept < size) {
            cut(kept, size);
        }
        return kept < doomed.length;
    }

    private int find(Object element) {
        for (int i = 0; i < size; i++) {
            if (Objects.equals(element, elements[i])) {
                return i;
            }
        }
        return -1;
    }

    public int indexOf(Object element) { return find(element); }
    public boolean contains(Object element) { return indexOf(element) >= 0; }

    public Object[] toArray() {
        Object[] copy = new Object[size];
        System.arraycopy(elements, 0, copy, 0, size);
        return copy;
    }

    public void sort(Comparator<? super E> order) {
        MergeSort.sort(elements, 0, size, order);
        modCount++;
    }

    @SuppressWarnings("unchecked")
    public Object clone() {
        ArrayList<E> copy = (ArrayList<E>)Machine.copy(this);
        copy.elements = elements.clone();
        return copy;
    }

    public Iterator<E> iterator() { return new Walk(); }

    private final class Walk implements Iterator<E> {
        private int next;
        private int removable = -1;
        private int expected = modCount;
        public boolean hasNext() { return next != size; }

        @SuppressWarnings("unchecked")
        public E next() {
            if (modCount != expected || next >= size) {
                checkUnchanged(expected);
                throw new NoSuchElementException();
            }
            removable = next++;
            return (E)elements[removable];
        }

        public void remove() {
            if (removable < 0) {
                throw new IllegalStateException();
            }
            checkUnchanged(expected);
            ArrayList.this.remove(removable);
            next--;
            removable = -1;
            expected = modCount;
        }
    }

    private boolean insert(int index, Object[] added) {
        ensureCapacity(size + added.length);
        // Stored at the end first, so that an illegal assignment leaves the list as it was.
        System.arraycopy(added, 0, elements, size, added.length);
        if (index < size) {
            System.arraycopy(elements, index, elements, index + added.length, size - index);
            System.arraycopy(added, 0, elements, index, added.length);
        }
        size += added.length;
        modCount++;
        return added.length > 0;
    }
}
