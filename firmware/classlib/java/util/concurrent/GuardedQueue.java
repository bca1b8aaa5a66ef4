package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractQueue;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.Queue;
import pjsim.internal.Deadline;

/** The concurrent queues: an ordinary one, which is also the monitor. Iterators walk a copy. */
abstract class GuardedQueue<E> extends AbstractQueue<E> implements Serializable {
    private final Queue<E> queue;
    private final int capacity;

    GuardedQueue(Queue<E> queue, int capacity) {
        if (capacity <= 0) {
            throw new IllegalArgumentException();
        }
        this.queue = queue;
        this.capacity = capacity;
    }

    public int size() {
        synchronized (queue) { return queue.size(); }
    }
    public E peek() {
        synchronized (queue) { return queue.peek(); }
    }
    public Object[] toArray() {
        synchronized (queue) { return queue.toArray(); }
    }
    public <T> T[] toArray(T[] target) {
        synchronized (queue) { return queue.toArray(target); }
    }

    public int remainingCapacity() { return capacity - size(); }
    public Iterator<E> iterator() { return new Snapshot<>(toArray(), this::remove); }

    public boolean offer(E element) {
        synchronized (queue) {
            Objects.requireNonNull(element);
            queue.notifyAll();
            return queue.size() < capacity && queue.offer(element);
        }
    }

    public E poll() {
        synchronized (queue) {
            queue.notifyAll();
            return queue.poll();
        }
    }

    public boolean remove(Object element) {
        synchronized (queue) {
            queue.notifyAll();
            return queue.remove(element);
        }
    }

    public void put(E element) throws InterruptedException { offerBy(element, Deadline.NEVER); }
    public E take() throws InterruptedException { return pollBy(Deadline.NEVER); }
    public E poll(long time, TimeUnit unit) throws InterruptedException { return pollBy(Deadline.after(time, unit)); }

    public boolean offer(E element, long time, TimeUnit unit) throws InterruptedException {
        return offerBy(element, Deadline.after(time, unit));
    }

    private boolean offerBy(E element, long deadline) throws InterruptedException {
        Deadline.checkInterrupt();
        synchronized (queue) {
            while (queue.size() == capacity && Deadline.await(queue, deadline)) {
            }
            return offer(element);
        }
    }

    private E pollBy(long deadline) throws InterruptedException {
        Deadline.checkInterrupt();
        synchronized (queue) {
            while (queue.isEmpty() && Deadline.await(queue, deadline)) {
            }
            return poll();
        }
    }

    public int drainTo(Collection<? super E> target) {
        synchronized (queue) {
            int count = queue.size();
            while (!queue.isEmpty()) {
                target.add(poll());
            }
            return count;
        }
    }
}
