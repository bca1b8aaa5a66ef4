package java.util;

/** A Vector whose end is the top. */
public class Stack<E> extends Vector<E> {
    public Stack() {}

    public E push(E element) {
        addElement(element);
        return element;
    }

    private int top() {
        if (elementCount == 0) {
            throw new EmptyStackException();
        }
        return elementCount - 1;
    }

    public synchronized E pop() { return remove(top()); }
    public synchronized E peek() { return elementAt(top()); }
    public boolean empty() { return size() == 0; }

    public synchronized int search(Object element) {
        int index = lastIndexOf(element);
        return index < 0 ? -1 : size() - index;
    }
}
