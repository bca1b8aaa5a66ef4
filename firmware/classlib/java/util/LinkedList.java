package java.util;

import java.io.Serializable;
import pjsim.internal.Machine;

/** A doubly linked list. */
public class LinkedList<E> extends AbstractSequentialList<E> implements List<E>, Deque<E>, Cloneable, Serializable {
    private Node<E> first;
    private Node<E> last;
    private int size;

    private static final class Node<E> {
        E element;
        Node<E> previous;
        Node<E> next;
    }

    public LinkedList() {}
    public LinkedList(Collection<? extends E> source) { addAll(source); }

    /** Inserts before a node, or at the end before null. */
    private void link(E element, Node<E> next) {
        Node<E> previous = next == null ? last : next.previous;
        Node<E> node = new Node<>();
        node.element = element;
        if (previous == null) {
            first = node;
        } else {
            node.previous = previous;
            previous.next = node;
        }
        if (next == null) {
            last = node;
        } else {
            node.next = next;
            next.previous = node;
        }
        size++;
        modCount++;
    }

    private E unlink(Node<E> node) {
        if (node.previous == null) {
            first = node.next;
        } else {
            node.previous.next = node.next;
        }
        if (node.next == null) {
            last = node.previous;
        } else {
            node.next.previous = node.previous;
        }
        size--;
        modCount++;
        return node.element;
    }

    private Node<E> nodeAt(int index) {
        if (index < 0 || index >= size) {
            throw outOfBounds(index, size);
        }
        Node<E> node;
        if (index < size >> 1) {
            node = first;
            for (int i = 0; i < index; i++) {
                node = node.next;
            }
        } else {
            node = last;
            for (int i = size - 1; i > index; i--) {
                node = node.previous;
            }
        }
        return node;
    }

    public int size() { return size; }
    public E get(int index) { return nodeAt(index).element; }
    public E remove(int index) { return unlink(nodeAt(index)); }

    public boolean add(E element) {
        link(element, null);
        return true;
    }

    public boolean addAll(Collection<? extends E> elements) { return addAll(size, elements); }
    public void addFirst(E element) { link(element, first); }
    public void addLast(E element) { link(element, null); }
    public E pollFirst() { return first == null ? null : unlink(first); }
    public E pollLast() { return last == null ? null : unlink(last); }
    public E peekFirst() { return first == null ? null : first.element; }
    public E peekLast() { return last == null ? null : last.element; }
    public E getFirst() { return Deque.super.getFirst(); }
    public E getLast() { return Deque.super.getLast(); }
    public E removeFirst() { return Deque.super.removeFirst(); }
    public E removeLast() { return Deque.super.removeLast(); }
    public LinkedList<E> reversed() { return new Reversed.LinkedView<>(this); }

    public void clear() {
        first = null;
        last = null;
        size = 0;
        modCount++;
    }

    @SuppressWarnings("unchecked")
    public Object clone() {
        LinkedList<E> copy = (LinkedList<E>)Machine.copy(this);
        copy.first = null;
        copy.last = null;
        copy.size = 0;
        for (Node<E> node = first; node != null; node = node.next) {
            copy.link(node.element, null);
        }
        return copy;
    }

    public ListIterator<E> listIterator(int index) { return new Cursor(index); }
    public Iterator<E> descendingIterator() { return new Backwards<>(listIterator(size)); }

    private final class Cursor implements ListIterator<E> {
        /** The node after the position, or null at the end. */
        private Node<E> next;
        private int index;

        /** Where the element last returned lies: -1 behind, 1 ahead, 0 nowhere. Cheaper to keep than a reference. */
        private int side;
        private int expected = modCount;
        Cursor(int index) {
            this.index = index;
            next = index == size ? null : nodeAt(index);
        }

        public boolean hasNext() { return index < size; }
        public boolean hasPrevious() { return index > 0; }
        public int nextIndex() { return index; }
        public int previousIndex() { return index - 1; }
        private Node<E> behind() { return next == null ? last : next.previous; }

        private void require(boolean available) {
            checkUnchanged(expected);
            if (!available) {
                throw new NoSuchElementException();
            }
        }

        public E next() {
            Node<E> node = next;
            require(node != null);
            next = node.next;
            index++;
            side = -1;
            return node.element;
        }

        public E previous() {
            require(index > 0);
            next = behind();
            index--;
            side = 1;
            return next.element;
        }

        private Node<E> current() {
            checkUnchanged(expected);
            if (side == 0) {
                throw new IllegalStateException();
            }
            return side > 0 ? next : behind();
        }

        public void set(E element) { current().element = element; }

        public void remove() {
            unlink(current());
            if (side > 0) {
                next = next.next;
            } else {
                index--;
            }
            side = 0;
            expected = modCount;
        }

        public void add(E element) {
            checkUnchanged(expected);
            link(element, next);
            index++;
            side = 0;
            expected = modCount;
        }
    }
}
