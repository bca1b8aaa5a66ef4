package java.util;

/** A range of a list. Its modCount follows the list's for as long as all changes go through it. */
final class SubList<E> extends AbstractList<E> {
    private final AbstractList<E> whole;
    private final int offset;
    private int size;
    SubList(AbstractList<E> whole, int offset, int size) {
        this.whole = whole;
        this.offset = offset;
        this.size = size;
        modCount = whole.modCount;
    }

    public int size() {
        whole.checkUnchanged(modCount);
        return size;
    }

    private int inWhole(int index) { return offset + Objects.checkIndex(index, size()); }

    private void resized(int change) {
        size += change;
        modCount = whole.modCount;
    }

    public E get(int index) { return whole.get(inWhole(index)); }
    public E set(int index, E element) { return whole.set(inWhole(index), element); }

    public void add(int index, E element) {
        checkPosition(index, size());
        whole.add(offset + index, element);
        resized(1);
    }

    public E remove(int index) {
        E old = whole.remove(inWhole(index));
        resized(-1);
        return old;
    }

    protected void removeRange(int from, int to) {
        whole.removeRange(offset + from, offset + to);
        resized(from - to);
    }
}
