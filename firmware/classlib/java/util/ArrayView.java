package java.util;

import java.io.Serializable;

/** A list of fixed size that writes through to an array. */
final class ArrayView<E> extends AbstractList<E> implements RandomAccess, Serializable {
    private final E[] elements;
    ArrayView(E[] elements) { this.elements = elements; }
    public int size() { return elements.length; }
    public E get(int index) { return elements[index]; }

    public E set(int index, E element) {
        E old = elements[index];
        elements[index] = element;
        return old;
    }
}
