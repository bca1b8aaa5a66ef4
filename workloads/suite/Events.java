import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;

/**
 * A discrete-event simulation of a packet network. Routers on a grid queue packets for their links and drop them when
 * a queue is full. Transfers between random routers keep a window of packets in flight, and send again after a
 * time-out. Time must never run backwards, each path must be a shortest one, and every packet must be accounted for.
 */
public final class Events {
    private static final int TRANSFERS = 200;
    private static final int SIDE = 8;
    private static final int CONCURRENT_TRANSFERS = 60;
    private static final int WINDOW = 4;
    private static final int QUEUE_LIMIT = 8;
    private static final int LINK_DELAY = 40;
    private static final int TIME_OUT = 6000;

    private abstract static class Event {
        int time;
        int sequence;

        abstract void happen();

        boolean isBefore(Event other) { return time != other.time ? time < other.time : sequence < other.sequence; }
    }

    /** The events to come, in a binary heap. */
    private static final class Calendar {
        private Event[] heap = new Event[64];
        private int size;
        int now;
        int scheduled;

        void after(int delay, Event event) {
            event.time = now + delay;
            event.sequence = scheduled++;
            if (size == heap.length) {
                heap = Arrays.copyOf(heap, 2 * size);
            }
            int at = size++;
            for (; at > 0 && event.isBefore(heap[(at - 1) / 2]); at = (at - 1) / 2) {
                heap[at] = heap[(at - 1) / 2];
            }
            heap[at] = event;
        }

        private Event removeFirst() {
            Event first = heap[0];
            Event last = heap[--size];
            int at = 0;
            for (int child = 1; child < size; child = 2 * at + 1) {
                if (child + 1 < size && heap[child + 1].isBefore(heap[child])) {
                    child++;
                }
                if (last.isBefore(heap[child])) {
                    break;
                }
                heap[at] = heap[child];
                at = child;
            }
            heap[at] = last;
            heap[size] = null;
            return first;
        }

        void run() {
            while (size > 0) {
                Event event = removeFirst();
                Suite.check(event.time >= now, "time runs forwards");
                now = event.time;
                event.happen();
            }
        }
    }

    /** Where a packet has been, latest first. */
    private record Hop(Router router, int time, Hop before) {}

    private static final class Packet {
        final Transfer transfer;
        final int number;
        final Router destination;
        /** Null in an acknowledgement. */
        final byte[] payload;
        Hop trail;

        Packet(Transfer transfer, int number, Router destination, byte[] payload) {
            this.transfer = transfer;
            this.number = number;
            this.destination = destination;
            this.payload = payload;
        }

        int size() { return 20 + (payload == null ? 0 : payload.length); }
    }

    private final class Router {
        final int x;
        final int y;
        final List<Link> links = new ArrayList<>(4);

        Router(int x, int y) {
            this.x = x;
            this.y = y;
        }

        int distanceTo(Router other) { return Math.abs(x - other.x) + Math.abs(y - other.y); }

        /** Of the links that lead closer, it takes the one with the shortest queue. */
        void accept(Packet packet) {
            packet.trail = new Hop(this, calendar.now, packet.trail);
            if (packet.destination == this) {
                delivered++;
                packet.transfer.receive(packet);
                return;
            }
            int distance = distanceTo(packet.destination);
            Link best = null;
            for (Link link : links) {
                if (link.to.distanceTo(packet.destination) < distance &&
                    (best == null || link.queue.size() < best.queue.size())) {
                    best = link;
                }
            }
            best.offer(packet);
        }
    }

    private final class Link {
        final Router to;
        /** The first packet is the one being sent. */
        final Queue<Packet> queue = new ArrayDeque<>(QUEUE_LIMIT);

        Link(Router to) { this.to = to; }

        void offer(Packet packet) {
            if (queue.size() == QUEUE_LIMIT) {
                dropped++;
                return;
            }
            queue.add(packet);
            if (queue.size() == 1) {
                calendar.after(packet.size(), new Departure(this));
            }
        }
    }

    private final class Departure extends Event {
        final Link link;

        Departure(Link link) { this.link = link; }

        void happen() {
            calendar.after(LINK_DELAY, new Arrival(link.to, link.queue.remove()));
            if (!link.queue.isEmpty()) {
                calendar.after(link.queue.peek().size(), new Departure(link));
            }
        }
    }

    private static final class Arrival extends Event {
        final Router router;
        final Packet packet;

        Arrival(Router router, Packet packet) {
            this.router = router;
            this.packet = packet;
        }

        void happen() { router.accept(packet); }
    }

    private static final class TimeOut extends Event {
        final Transfer transfer;
        final int number;

        TimeOut(Transfer transfer, int number) {
            this.transfer = transfer;
            this.number = number;
        }

        void happen() { transfer.sendAgainIfLost(number); }
    }

    private final class Transfer {
        final Router source;
        final Router sink;
        final int began = calendar.now;
        final Map<Integer, byte[]> unacknowledged = new HashMap<>();
        final boolean[] arrived;
        int next;
        int sumSent;
        int sumReceived;

        Transfer(Router source, Router sink, int packets) {
            this.source = source;
            this.sink = sink;
            arrived = new boolean[packets];
        }

        void fillWindow() {
            while (unacknowledged.size() < WINDOW && next < arrived.length) {
                byte[] payload = new byte[16 + random.nextInt(100)];
                payload[payload.length - 1] = (byte)random.nextInt();
                sumSent += payload[payload.length - 1];
                unacknowledged.put(next, payload);
                send(next++, payload);
            }
        }

        private void send(int number, byte[] payload) {
            sent++;
            calendar.after(TIME_OUT, new TimeOut(this, number));
            source.accept(new Packet(this, number, sink, payload));
        }

        void sendAgainIfLost(int number) {
            byte[] payload = unacknowledged.get(number);
            if (payload != null) {
                send(number, payload);
            }
        }

        void receive(Packet packet) {
            int hops = 0;
            for (Hop hop = packet.trail; hop.before() != null; hop = hop.before()) {
                Suite.check(hop.time() >= hop.before().time() + LINK_DELAY, "a hop takes time");
                hops++;
            }
            Suite.check(hops == source.distanceTo(sink), "a packet takes a shortest path");
            if (packet.payload != null) {
                acknowledge(packet);
            } else if (unacknowledged.remove(packet.number) != null) {
                fillWindow();
                if (unacknowledged.isEmpty()) {
                    finish();
                }
            }
        }

        private void acknowledge(Packet packet) {
            if (!arrived[packet.number]) {
                arrived[packet.number] = true;
                sumReceived += packet.payload[packet.payload.length - 1];
            }
            sent++;
            sink.accept(new Packet(this, packet.number, source, null));
        }

        private void finish() {
            Suite.check(sumReceived == sumSent, "what was sent arrived");
            finished++;
            totalDuration += calendar.now - began;
            startTransfer();
        }
    }

    private final Random random = new Random(9);
    private final Calendar calendar = new Calendar();
    private final List<Router> routers = new ArrayList<>();
    private int toStart;
    private int finished;
    private int sent;
    private int delivered;
    private int dropped;
    private long totalDuration;

    private Events(int transfers) {
        toStart = transfers;
        for (int i = 0; i < SIDE * SIDE; i++) {
            Router router = new Router(i % SIDE, i / SIDE);
            if (router.x > 0) {
                connect(router, routers.get(i - 1));
            }
            if (router.y > 0) {
                connect(router, routers.get(i - SIDE));
            }
            routers.add(router);
        }
    }

    private void connect(Router one, Router other) {
        one.links.add(new Link(other));
        other.links.add(new Link(one));
    }

    private void startTransfer() {
        if (toStart > 0) {
            toStart--;
            int source = random.nextInt(routers.size());
            int sink = (source + 1 + random.nextInt(routers.size() - 1)) % routers.size();
            new Transfer(routers.get(source), routers.get(sink), 1 + random.nextInt(8)).fillWindow();
        }
    }

    public static void main(String[] arguments) {
        int transfers = Suite.size(arguments, TRANSFERS);
        Events network = new Events(transfers);
        for (int i = 0; i < CONCURRENT_TRANSFERS; i++) {
            network.startTransfer();
        }
        network.calendar.run();
        Suite.check(network.finished == transfers, "every transfer finished");
        Suite.check(network.sent == network.delivered + network.dropped, "every packet arrived or was dropped");
        System.out.println(network.calendar.scheduled + " events, " + network.sent + " packets, " + network.dropped +
                           " dropped");
        System.out.println(transfers + " transfers took " + network.totalDuration / transfers + " ticks on average");
    }
}
