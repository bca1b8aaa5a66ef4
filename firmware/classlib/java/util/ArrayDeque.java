package java.util;

import java.io.Serializable;
import pjsim.internal.Machine;

/** A deque in a circular array. */
public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable {
    private Object[] ring;
    private int head;
    private int size;
    private int modCount;
    public ArrayDeque() { this(16); }
    public ArrayDeque(int capacity) { ring = new Object[Math.max(capacity, 1)]; }

    public ArrayDeque(Collection<? extends E> source) {
        this(source.size());
        for (E element : source) {
            addLast(element);
        }
    }

    private int slot(int index) {
        int slot = head + index;
        return slot < ring.length ? slot : slot - ring.length;
    }

    @SuppressWarnings("unchecked")
    private E at(int index) {
        return (E)ring[slot(index)];
    }

    private void makeRoomFor(E element) {
        Objects.requireNonNull(element);
        modCount++;
        if (size == ring.length) {
            Object[] larger = (Object[])Machine.newArrayBeside(ring, size * 2);
            System.arraycopy(ring, head, larger, 0, size - head);
            System.arraycopy(ring, 0, larger, size - head, head);
            ring = larger;
            head = 0;
        }
    }

    public int size() { return size; }
    public boolean isEmpty() { return size == 0; }

    public boolean add(E element) {
        addLast(element);
        return true;
    }

    public void addFirst(E element) {
        makeRoomFor(element);
        int slot = slot(ring.length - 1);
        ring[slot] = element;
        head = slot;
        size++;
    }

    public void addLast(E element) {
        makeRoomFor(element);
        ring[slot(size)] = element;
        size++;
    }

    public E peekFirst() { return size == 0 ? null : at(0); }
    public E peekLast() { return size == 0 ? null : at(size - 1); }

    public E pollFirst() {
        if (size == 0) {
            return null;
        }
        E element = at(0);
        ring[head] = null;
        head = slot(1);
        size--;
        modCount++;
        return element;
    }

    public E pollLast() { return size == 0 ? null : removeAt(size - 1); }

    private E removeAt(int index) {
        E element = at(index);
        size--;
        modCount++;
        for (int i = index; i < size; i++) {
            ring[slot(i)] = at(i + 1);
        }
        ring[slot(size)] = null;
        return element;
    }

    public void clear() {
        while (size > 0) {
            removeAt(size - 1);
        }
    }

    @SuppressWarnings("unchecked")
    public ArrayDeque<E> clone() {
        ArrayDeque<E> copy = (ArrayDeque<E>)Machine.copy(this);
        copy.ring = ring.clone();
        return copy;
    }

    public Iterator<E> iterator() { return new Walk(0, 1); }
    public Iterator<E> descendingIterator() { return new Walk(size - 1, -1); }

    private final class Walk implements Iterator<E> {
        private final int step;
        private int next;
        private boolean removable;
        private int expected = modCount;
        Walk(int first, int step) {
            next = first;
            this.step = step;
        }

        public boolean hasNext() { return next >= 0 && next < size; }

        public E next() {
            if (modCount != expected) {
                throw new ConcurrentModificationException();
            }
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            next += step;
            removable = true;
            return at(next - step);
        }

        public void remove() {
            if (!removable) {
                throw new IllegalStateException();
            }
            removeAt(next - step);
            next -= Math.max(step, 0);
            removable = false;
            expected = modCount;
        }
    }
}
