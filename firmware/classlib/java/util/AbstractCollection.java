package java.util;

import pjsim.internal.Machine;

/** Builds a collection from its iterator and size. */
public abstract class AbstractCollection<E> implements Collection<E> {
    protected AbstractCollection() {}
    public abstract Iterator<E> iterator();
    public abstract int size();
    public boolean isEmpty() { return size() == 0; }

    public boolean contains(Object wanted) {
        for (E element : this) {
            if (Objects.equals(wanted, element)) {
                return true;
            }
        }
        return false;
    }

    public Object[] toArray() { return fill(new Object[size()]); }

    @SuppressWarnings("unchecked")
    public <T> T[] toArray(T[] target) {
        int size = size();
        if (target.length > size) {
            target[size] = null;
        }
        return (T[])fill(
            target.length >= size ? target : (Object[])Machine.newArray(target.getClass().getComponentType(), size));
    }

    private Object[] fill(Object[] target) {
        int i = 0;
        for (E element : this) {
            target[i++] = element;
        }
        return target;
    }

    public boolean add(E element) { throw new UnsupportedOperationException(); }
    public boolean remove(Object element) { return removeFirst(iterator(), element); }

    static boolean removeFirst(Iterator<?> at, Object element) {
        while (at.hasNext()) {
            if (Objects.equals(element, at.next())) {
                at.remove();
                return true;
            }
        }
        return false;
    }

    public boolean containsAll(Collection<?> elements) {
        for (Object element : elements) {
            if (!contains(element)) {
                return false;
            }
        }
        return true;
    }

    public boolean addAll(Collection<? extends E> elements) {
        boolean changed = false;
        for (E element : elements) {
            changed |= add(element);
        }
        return changed;
    }

    public boolean removeAll(Collection<?> elements) { return removeIf(elements::contains); }

    public boolean retainAll(Collection<?> elements) {
        Objects.requireNonNull(elements);
        return removeIf(element -> !elements.contains(element));
    }

    public void clear() {
        for (Iterator<E> at = iterator(); at.hasNext();) {
            at.next();
            at.remove();
        }
    }

    public String toString() {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (E element : this) {
            text.add(element == this ? "(this Collection)" : String.valueOf(element));
        }
        return text.toString();
    }
}
