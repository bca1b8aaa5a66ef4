package java.util;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import pjsim.internal.Machine;

/** The synchronised list of Java 1.0. */
public class Vector<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable {
    protected Object[] elementData;
    protected int elementCount;
    protected int capacityIncrement;
    public Vector() { this(10, 0); }
    public Vector(int capacity) { this(capacity, 0); }

    public Vector(int capacity, int increment) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Capacity: " + capacity);
        }
        elementData = new Object[capacity];
        capacityIncrement = increment;
    }

    public Vector(Collection<? extends E> source) {
        this(source.size(), 0);
        for (E element : source) {
            elementData[elementCount++] = element;
        }
    }

    private void reallocate(int capacity) {
        Object[] replacement = (Object[])Machine.newArrayBeside(elementData, capacity);
        System.arraycopy(elementData, 0, replacement, 0, elementCount);
        elementData = replacement;
    }

    private void reserve(int needed) {
        int capacity = elementData.length;
        if (needed > capacity) {
            reallocate(Math.max(needed, capacity + (capacityIncrement > 0 ? capacityIncrement : capacity)));
        }
    }

    @SuppressWarnings("unchecked")
    private E at(int index) {
        if (index >= elementCount) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        return (E)elementData[index];
    }

    private void append(E element) {
        reserve(elementCount + 1);
        elementData[elementCount] = element;
        elementCount++;
        modCount++;
    }

    public synchronized void ensureCapacity(int capacity) { reserve(capacity); }
    public synchronized void trimToSize() { reallocate(elementCount); }
    public synchronized int capacity() { return elementData.length; }
    public int size() { return elementCount; }

    public synchronized void setSize(int size) {
        reserve(size);
        for (int i = size; i < elementCount; i++) {
            elementData[i] = null;
        }
        elementCount = size;
        modCount++;
    }

    public synchronized E get(int index) { return at(index); }
    public synchronized E elementAt(int index) { return at(index); }

    public synchronized E firstElement() {
        if (elementCount == 0) {
            throw new NoSuchElementException();
        }
        return at(0);
    }

    public synchronized E lastElement() {
        if (elementCount == 0) {
            throw new NoSuchElementException();
        }
        return at(elementCount - 1);
    }

    public synchronized E set(int index, E element) {
        E old = at(index);
        elementData[index] = element;
        return old;
    }

    public void setElementAt(E element, int index) { set(index, element); }

    public synchronized boolean add(E element) {
        append(element);
        return true;
    }

    public synchronized void addElement(E element) { append(element); }
    public void add(int index, E element) { insertElementAt(element, index); }

    public synchronized void insertElementAt(E element, int index) {
        if (index < 0 || index > elementCount) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        append(element);
        System.arraycopy(elementData, index, elementData, index + 1, elementCount - 1 - index);
        elementData[index] = element;
    }

    public synchronized boolean addAll(int index, Collection<? extends E> added) {
        if (index < 0 || index > elementCount) {
            throw new ArrayIndexOutOfBoundsException(index);
        }
        return super.addAll(index, added);
    }

    public synchronized E remove(int index) {
        E old = at(index);
        elementCount--;
        modCount++;
        if (index < elementCount) {
            System.arraycopy(elementData, index + 1, elementData, index, elementCount - index);
        }
        elementData[elementCount] = null;
        return old;
    }

    public void removeElementAt(int index) { remove(index); }

    public synchronized boolean removeElement(Object element) {
        int index = indexOf(element, 0);
        if (index >= 0) {
            remove(index);
        }
        return index >= 0;
    }

    public boolean remove(Object element) { return removeElement(element); }
    public void removeAllElements() { setSize(0); }
    public void clear() { removeAllElements(); }
    public boolean contains(Object element) { return indexOf(element, 0) >= 0; }
    public int indexOf(Object element) { return indexOf(element, 0); }

    public synchronized int indexOf(Object element, int from) {
        for (int i = from; i < elementCount; i++) {
            if (Objects.equals(element, at(i))) {
                return i;
            }
        }
        return -1;
    }

    public synchronized int lastIndexOf(Object element) { return lastIndexOf(element, elementCount - 1); }

    public synchronized int lastIndexOf(Object element, int from) {
        for (int i = from; i >= 0; i--) {
            if (Objects.equals(element, at(i))) {
                return i;
            }
        }
        return -1;
    }

    public synchronized void copyInto(Object[] target) { System.arraycopy(elementData, 0, target, 0, elementCount); }
    public synchronized Object[] toArray() { return Arrays.copyOf(elementData, elementCount); }
    public synchronized<T> T[] toArray(T[] target) { return super.toArray(target); }
    public synchronized boolean addAll(Collection<? extends E> elements) { return addAll(elementCount, elements); }

    public synchronized boolean removeIf(Predicate<? super E> filter) { return super.removeIf(filter); }
    public synchronized boolean containsAll(Collection<?> elements) { return super.containsAll(elements); }
    public synchronized boolean removeAll(Collection<?> unwanted) { return super.removeAll(unwanted); }
    public synchronized boolean retainAll(Collection<?> wanted) { return super.retainAll(wanted); }
    public synchronized void replaceAll(UnaryOperator<E> operator) { super.replaceAll(operator); }
    public synchronized void forEach(Consumer<? super E> action) { super.forEach(action); }

    public synchronized void sort(Comparator<? super E> order) {
        MergeSort.sort(elementData, 0, elementCount, order);
        modCount++;
    }

    public synchronized boolean equals(Object other) { return super.equals(other); }
    public synchronized int hashCode() { return super.hashCode(); }
    public synchronized String toString() { return super.toString(); }

    @SuppressWarnings("unchecked")
    public synchronized Object clone() {
        Vector<E> copy = (Vector<E>)Machine.copy(this);
        copy.elementData = toArray();
        return copy;
    }

    public Enumeration<E> elements() {
        return new Enumeration<E>() {
            private int next;
            public boolean hasMoreElements() { return next < elementCount; }

            public E nextElement() {
                if (next >= elementCount) {
                    throw new NoSuchElementException("Vector Enumeration");
                }
                return elementAt(next++);
            }
        };
    }
}
