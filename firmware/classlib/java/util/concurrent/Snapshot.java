package java.util.concurrent;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Consumer;

/** Walks a copy of a concurrent collection, so that no change to the original disturbs it. */
final class Snapshot<E> implements Iterator<E> {
    private final Object[] elements;
    private final Consumer<E> remover;
    private int next;
    private boolean removable;

    Snapshot(Object[] elements, Consumer<E> remover) {
        this.elements = elements;
        this.remover = remover;
    }

    @SuppressWarnings("unchecked")
    private E last() {
        return (E)elements[next - 1];
    }

    public boolean hasNext() { return next < elements.length; }

    public E next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        next++;
        removable = true;
        return last();
    }

    public void remove() {
        if (!removable) {
            throw new IllegalStateException();
        }
        removable = false;
        remover.accept(last());
    }
}
