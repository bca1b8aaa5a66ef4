package java.util;

/** Walks a list towards its start. */
final class Backwards<E> implements Iterator<E> {
    private final ListIterator<E> at;
    Backwards(ListIterator<E> at) { this.at = at; }
    public boolean hasNext() { return at.hasPrevious(); }
    public E next() { return at.previous(); }
    public void remove() { at.remove(); }
}
