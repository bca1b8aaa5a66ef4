package java.util;

/** Builds a list from its list iterator. */
public abstract class AbstractSequentialList<E> extends AbstractList<E> {
    protected AbstractSequentialList() {}
    public abstract ListIterator<E> listIterator(int index);
    public Iterator<E> iterator() { return listIterator(); }

    private ListIterator<E> before(int index) {
        if (index < 0 || index >= size()) {
            throw outOfBounds(index, size());
        }
        return listIterator(index);
    }

    public E get(int index) { return before(index).next(); }

    public E set(int index, E element) {
        ListIterator<E> at = before(index);
        E old = at.next();
        at.set(element);
        return old;
    }

    public void add(int index, E element) { listIterator(index).add(element); }

    public E remove(int index) {
        ListIterator<E> at = before(index);
        E old = at.next();
        at.remove();
        return old;
    }
}
