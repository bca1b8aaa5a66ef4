package java.util.concurrent;

import java.util.LinkedList;

public class ConcurrentLinkedQueue<E> extends GuardedQueue<E> {
    public ConcurrentLinkedQueue() { super(new LinkedList<>(), Integer.MAX_VALUE); }
}
