package java.util;

/** Views of lists and deques from their other end. */
final class Reversed {
    private Reversed() {}

    static final class ListView<E> extends AbstractList<E> {
        private final List<E> list;
        ListView(List<E> list) { this.list = list; }
        private int mirror(int index) { return size() - 1 - Objects.checkIndex(index, size()); }
        public int size() { return list.size(); }
        public E get(int index) { return list.get(mirror(index)); }
        public E set(int index, E element) { return list.set(mirror(index), element); }
        public E remove(int index) { return list.remove(mirror(index)); }
        public void clear() { list.clear(); }
        public Iterator<E> iterator() { return new Backwards<>(list.listIterator(size())); }
        public List<E> reversed() { return list; }

        public void add(int index, E element) {
            checkPosition(index, size());
            list.add(size() - index, element);
        }
    }

    static final class DequeView<E> extends AbstractCollection<E> implements Deque<E> {
        private final Deque<E> deque;
        DequeView(Deque<E> deque) { this.deque = deque; }
        public int size() { return deque.size(); }
        public void addFirst(E element) { deque.addLast(element); }
        public void addLast(E element) { deque.addFirst(element); }
        public E pollFirst() { return deque.pollLast(); }
        public E pollLast() { return deque.pollFirst(); }
        public E peekFirst() { return deque.peekLast(); }
        public E peekLast() { return deque.peekFirst(); }
        public void clear() { deque.clear(); }
        public Iterator<E> iterator() { return deque.descendingIterator(); }
        public Iterator<E> descendingIterator() { return deque.iterator(); }
        public Deque<E> reversed() { return deque; }

        public boolean add(E element) {
            addLast(element);
            return true;
        }
    }

    /** The API makes this view a LinkedList, whose own nodes stay unused. */
    static final class LinkedView<E> extends LinkedList<E> {
        private final LinkedList<E> list;
        private final List<E> byIndex;
        LinkedView(LinkedList<E> list) {
            this.list = list;
            byIndex = new ListView<>(list);
        }
        public int size() { return list.size(); }
        public E get(int index) { return byIndex.get(index); }
        public E remove(int index) { return byIndex.remove(index); }
        public boolean add(E element) { return byIndex.add(element); }
        public boolean addAll(Collection<? extends E> elements) { return addAll(size(), elements); }
        public void addFirst(E element) { list.addLast(element); }
        public void addLast(E element) { list.addFirst(element); }
        public E pollFirst() { return list.pollLast(); }
        public E pollLast() { return list.pollFirst(); }
        public E peekFirst() { return list.peekLast(); }
        public E peekLast() { return list.peekFirst(); }
        public void clear() { list.clear(); }
        public Object clone() { return new LinkedList<>(this); }
        public Iterator<E> iterator() { return list.descendingIterator(); }
        public Iterator<E> descendingIterator() { return list.iterator(); }
        public ListIterator<E> listIterator(int index) { return byIndex.listIterator(index); }
        public LinkedList<E> reversed() { return list; }
    }
}
