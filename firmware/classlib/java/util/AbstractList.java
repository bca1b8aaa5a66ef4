package java.util;

/** Builds a list from access by index. */
public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
    protected transient int modCount;
    protected AbstractList() {}
    public abstract E get(int index);
    public E set(int index, E element) { throw new UnsupportedOperationException(); }
    public void add(int index, E element) { throw new UnsupportedOperationException(); }
    public E remove(int index) { throw new UnsupportedOperationException(); }

    public boolean add(E element) {
        add(size(), element);
        return true;
    }

    static void checkPosition(int index, int size) {
        if (index < 0 || index > size) {
            throw outOfBounds(index, size);
        }
    }

    static IndexOutOfBoundsException outOfBounds(int index, int size) {
        return new IndexOutOfBoundsException("Index: " + index + ", Size: " + size);
    }
    final void checkUnchanged(int expectedModCount) {
        if (modCount != expectedModCount) {
            throw new ConcurrentModificationException();
        }
    }

    @SuppressWarnings("unchecked")
    public boolean addAll(int index, Collection<? extends E> elements) {
        ListIterator<E> at = listIterator(index);
        Object[] added = elements.toArray();
        for (Object element : added) {
            at.add((E)element);
        }
        return added.length > 0;
    }

    public int indexOf(Object element) {
        for (ListIterator<E> at = listIterator(); at.hasNext();) {
            if (Objects.equals(element, at.next())) {
                return at.previousIndex();
            }
        }
        return -1;
    }

    public int lastIndexOf(Object element) {
        for (ListIterator<E> at = listIterator(size()); at.hasPrevious();) {
            if (Objects.equals(element, at.previous())) {
                return at.nextIndex();
            }
        }
        return -1;
    }

    public void clear() { removeRange(0, size()); }

    protected void removeRange(int from, int to) {
        ListIterator<E> at = listIterator(from);
        for (int i = from; i < to; i++) {
            at.next();
            at.remove();
        }
    }

    public Iterator<E> iterator() { return listIterator(0); }
    public ListIterator<E> listIterator() { return listIterator(0); }

    public ListIterator<E> listIterator(int index) {
        checkPosition(index, size());
        return new Cursor(index);
    }

    public List<E> subList(int from, int to) {
        if (from < 0 || to > size()) {
            throw new IndexOutOfBoundsException(from < 0 ? "fromIndex = " + from : "toIndex = " + to);
        }
        if (from > to) {
            throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")");
        }
        return new SubList<>(this, from, to - from);
    }

    public boolean equals(Object other) {
        if (!(other instanceof List<?> list) || list.size() != size()) {
            return false;
        }
        Iterator<?> theirs = list.iterator();
        for (E element : this) {
            if (!Objects.equals(element, theirs.next())) {
                return false;
            }
        }
        return true;
    }

    public int hashCode() {
        int hash = 1;
        for (E element : this) {
            hash = 31 * hash + Objects.hashCode(element);
        }
        return hash;
    }

    private final class Cursor implements ListIterator<E> {
        private int next;
        private int current = -1;
        private int expected = modCount;
        Cursor(int index) { next = index; }
        public boolean hasNext() { return next != size(); }
        public boolean hasPrevious() { return next != 0; }
        public int nextIndex() { return next; }
        public int previousIndex() { return next - 1; }

        public E next() {
            E element = visit(next);
            next++;
            return element;
        }

        public E previous() {
            E element = visit(next - 1);
            next--;
            return element;
        }

        private E visit(int index) {
            checkUnchanged(expected);
            if (index < 0 || index >= size()) {
                throw new NoSuchElementException();
            }
            current = index;
            return get(index);
        }

        private int current() {
            if (current < 0) {
                throw new IllegalStateException();
            }
            checkUnchanged(expected);
            return current;
        }

        public void set(E element) {
            AbstractList.this.set(current(), element);
            expected = modCount;
        }

        public void remove() {
            AbstractList.this.remove(current());
            next = current;
            current = -1;
            expected = modCount;
        }

        public void add(E element) {
            checkUnchanged(expected);
            AbstractList.this.add(next, element);
            next++;
            current = -1;
            expected = modCount;
        }
    }
}
