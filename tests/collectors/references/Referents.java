import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.WeakHashMap;

/** What java.lang.ref promises, where every JVM gives the same answer. */
public class Referents {
    static class Box {
        final int number;
        Object content;
        Box(int number, Object content) {
            this.number = number;
            this.content = content;
        }
    }

    static class Returning {
        final Reference<Box> soft = new SoftReference<>(new Box(7, null));
        @SuppressWarnings({"deprecation", "removal"})
        protected void finalize() {
            returned = this;
        }
    }

    record Key(int number) {}

    static volatile Returning returned;
    static Object kept;
    static final ReferenceQueue<Object> queue = new ReferenceQueue<>();

    static void say(String what, Object answer) { System.out.println(what + " " + answer); }

    static void weakOnes() throws InterruptedException {
        Box alive = new Box(1, new int[1000]);
        Reference<Box> toAlive = new WeakReference<>(alive, queue);
        Reference<Object> toInner = new WeakReference<>(alive.content);
        Reference<Object> toDead = new WeakReference<>(new Box(2, alive), queue);
        Reference<Object> toLarge = new WeakReference<>(new long[1000]);
        Reference<String> toConstant = new WeakReference<>("constant", queue);
        System.gc();
        say("alive", toAlive.get() == alive && toAlive.refersTo(alive) && toInner.get() == alive.content);
        say("dead", toDead.get() + " " + toDead.refersTo(null) + " " + toLarge.get());
        say("constant", toConstant.get());
        say("enqueued", (queue.remove() == toDead) + " " + queue.poll() + " " + toDead.enqueue());
        alive = null;
        System.gc();
        say("later", (queue.remove(60_000) == toAlive) + " " + toInner.get() + " " + queue.remove(1));
    }

    static void byHand() {
        Reference<Object> cleared = new WeakReference<>(new Box(3, null), queue);
        cleared.clear();
        kept = new Box(4, null);
        Reference<Object> sent = new WeakReference<>(kept, queue);
        say("by hand", sent.enqueue() + " " + sent.enqueue() + " " + sent.get() + " " + (queue.poll() == sent));
        say("no queue", new WeakReference<>(kept).enqueue() + " " + new WeakReference<>(null, queue).get());
        System.gc();
        say("never enqueued", queue.poll() + " " + cleared.get());
    }

    /** Longer than the rounds that the runtime gives to finding which soft references are alive. */
    static void softChain() {
        Reference<Box> chain = null;
        for (int i = 0; i < 12; i++) {
            chain = new SoftReference<>(new Box(i, chain));
        }
        Reference<Box> weak = new WeakReference<>(chain.get());
        System.gc();
        int sum = 0;
        for (Object link = chain; link != null; link = ((Box)((Reference<?>)link).get()).content) {
            sum += ((Box)((Reference<?>)link).get()).number;
        }
        say("soft chain", sum + " " + (weak.get() == chain.get()));
        chain = null;
        System.gc();
        say("dead soft reference", weak.get());
    }

    static void finalized() throws InterruptedException {
        kept = new Returning();
        Reference<Object> weak = new WeakReference<>(kept), phantom = new PhantomReference<>(kept, queue);
        say("phantom", phantom.get() + " " + phantom.refersTo(kept));
        kept = null;
        System.gc();
        while (returned == null) {
            Thread.sleep(1);
        }
        say("revived", weak.get() + " " + phantom.refersTo(returned) + " " + queue.poll());
        say("its soft reference", returned.soft.get().number);
        Thread.sleep(1);
        returned = null;
        Reference<?> gone = null;
        for (int tries = 0; gone == null && tries < 100; tries++) {
            System.gc();
            gone = queue.remove(50);
        }
        say("gone", (gone == phantom) + " " + phantom.refersTo(null));
    }

    static void waiting() throws InterruptedException {
        kept = new Box(5, null);
        Reference<Object> weak = new WeakReference<>(kept, queue);
        Thread waiter = new Thread(() -> {
            try {
                say("woken", queue.remove() == weak);
                Thread.currentThread().interrupt();
                queue.remove();
            } catch (InterruptedException expected) {
                say("interrupted", true);
            }
        });
        waiter.start();
        Thread.sleep(1);
        kept = null;
        System.gc();
        waiter.join();
    }

    static void map() throws InterruptedException {
        Map<Key, Integer> weak = new WeakHashMap<>(1);
        Map<Integer, Integer> model = new HashMap<>();
        Key[] keys = new Key[40];
        Random random = new Random(1);
        boolean agrees = true;
        for (int step = 0; step < 150; step++) {
            int number = random.nextInt(keys.length);
            keys[number] = keys[number] == null ? new Key(number) : keys[number];
            Integer was = step % 4 == 0 ? weak.remove(new Key(number)) : weak.put(keys[number], step);
            agrees &= java.util.Objects.equals(was, step % 4 == 0 ? model.remove(number) : model.put(number, step));
        }
        weak.put(null, -1);
        say("map", agrees + " " + weak.size() + " " + weak.get(null) + " " + weak.equals(new WeakHashMap<>(weak)));
        for (int number = 0; number < keys.length; number += 2) {
            keys[number] = null;
            model.remove(number);
        }
        System.gc();
        for (int tries = 0; weak.size() != model.size() + 1 && tries < 1000; tries++) {
            Thread.sleep(1);
        }
        weak.values().removeIf(value -> value % 3 == 0);
        Map<Integer, Integer> left = new TreeMap<>();
        weak.forEach((key, value) -> left.put(key == null ? -1 : key.number(), value));
        say("left", weak.size() + " " + left);
        List<Map.Entry<Key, Integer>> copies = new ArrayList<>(weak.entrySet());
        try {
            Iterator<Key> iterator = weak.keySet().iterator();
            weak.clear();
            iterator.next();
        } catch (ConcurrentModificationException expected) {
            say("changed", weak + " " + copies.size());
        }
        Reference.reachabilityFence(keys);
    }

    public static void main(String[] arguments) throws InterruptedException {
        weakOnes();
        byHand();
        softChain();
        finalized();
        waiting();
        map();
    }
}
