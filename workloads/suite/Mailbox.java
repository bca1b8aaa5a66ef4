/**
 * Passes numbers from a critical task to one other thread. It holds no references and takes no lock, so the critical
 * task never waits for a thread that may be waiting for the collector.
 */
final class Mailbox {
    private final int[] slots;
    private volatile int written;
    private volatile int read;

    /** The capacity is a power of two. */
    Mailbox(int capacity) { slots = new int[capacity]; }

    boolean hasRoomFor(int count) { return written - read + count <= slots.length; }

    void put(int value) {
        slots[written & slots.length - 1] = value;
        written++;
    }

    int take() throws InterruptedException {
        while (read == written) {
            Thread.sleep(5);
        }
        int value = slots[read & slots.length - 1];
        read++;
        return value;
    }
}
