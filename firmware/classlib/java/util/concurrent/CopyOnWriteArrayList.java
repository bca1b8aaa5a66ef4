package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A list that every change replaces, so that its iterators keep the one that they began with. */
public class CopyOnWriteArrayList<E> extends AbstractList<E> implements RandomAccess, Cloneable, Serializable {
    private List<E> current;

    public CopyOnWriteArrayList() { current = new ArrayList<>(0); }
    public CopyOnWriteArrayList(Collection<? extends E> source) { current = new ArrayList<>(source); }
    public CopyOnWriteArrayList(E[] source) { this(Arrays.asList(source)); }
    public int size() { return current.size(); }
    public E get(int index) { return current.get(index); }
    public Object[] toArray() { return current.toArray(); }
    public Iterator<E> iterator() { return Collections.unmodifiableList(current).iterator(); }
    public Object clone() { return new CopyOnWriteArrayList<>(current); }

    private synchronized<R> R change(Function<List<E>, R> action) {
        List<E> copy = new ArrayList<>(current);
        R result = action.apply(copy);
        current = copy;
        return result;
    }

    public boolean add(E element) { return change(list -> list.add(element)); }
    public void add(int index, E element) { addAll(index, Collections.singletonList(element)); }
    public boolean addIfAbsent(E element) { return change(list -> !list.contains(element) && list.add(element)); }
    public boolean addAll(Collection<? extends E> added) { return change(list -> list.addAll(added)); }
    public boolean addAll(int index, Collection<? extends E> added) {
        return change(list -> list.addAll(index, added));
    }
    public E set(int index, E element) { return change(list -> list.set(index, element)); }
    public E remove(int index) { return change(list -> list.remove(index)); }
    public boolean remove(Object element) { return change(list -> list.remove(element)); }
    public boolean removeIf(Predicate<? super E> filter) { return change(list -> list.removeIf(filter)); }
    public boolean removeAll(Collection<?> unwanted) { return removeIf(unwanted::contains); }
    public boolean retainAll(Collection<?> wanted) { return removeIf(element -> !wanted.contains(element)); }
    public void clear() { removeIf(element -> true); }

    public void sort(Comparator<? super E> order) {
        change(list -> {
            list.sort(order);
            return null;
        });
    }

    public void replaceAll(UnaryOperator<E> operator) {
        change(list -> {
            list.replaceAll(operator);
            return null;
        });
    }
}
