import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;

/**
 * A web shop keeps rendered pages in a cache of bounded weight. New pages are on probation, and a second hit protects
 * them; each part evicts its least recently used. Pages also expire, and are invalidated when their product changes.
 * Every page served must be the current one, and the cache's books must balance.
 */
public final class Cache {
    private static final int REQUESTS = 3600;
    private static final int PRODUCTS = 4096;
    private static final int CAPACITY = 16_000;
    private static final int LIFETIME = 1500;
    private static final int SESSIONS = 40;
    private static final int HISTORY = 6;

    private static final class Entry<K, V> {
        final K key;
        final V value;
        final int weight;
        final int expires;
        Segment<K, V> segment;
        Entry<K, V> newer = this;
        Entry<K, V> older = this;

        Entry(K key, V value, int weight, int expires) {
            this.key = key;
            this.value = value;
            this.weight = weight;
            this.expires = expires;
        }
    }

    /** A ring of entries in the order of their last use. */
    private static final class Segment<K, V> {
        final Entry<K, V> anchor = new Entry<>(null, null, 0, 0);
        int weight;

        Entry<K, V> oldest() { return anchor.newer; }

        void addNewest(Entry<K, V> entry) {
            entry.segment = this;
            entry.newer = anchor;
            entry.older = anchor.older;
            anchor.older.newer = entry;
            anchor.older = entry;
            weight += entry.weight;
        }

        void remove(Entry<K, V> entry) {
            entry.older.newer = entry.newer;
            entry.newer.older = entry.older;
            entry.segment = null;
            entry.newer = null;
            entry.older = null;
            weight -= entry.weight;
        }

        /** Returns the number of entries. */
        int check(Map<K, Entry<K, V>> entries) {
            int count = 0;
            int total = 0;
            for (Entry<K, V> entry = oldest(); entry != anchor; entry = entry.newer) {
                Suite.check(entry.newer.older == entry && entry.segment == this, "the ring is whole");
                Suite.check(entries.get(entry.key) == entry, "each entry of the ring is in the map");
                count++;
                total += entry.weight;
            }
            Suite.check(total == weight, "the weights add up");
            return count;
        }
    }

    private static final class SegmentedCache<K, V> {
        private final Map<K, Entry<K, V>> entries = new HashMap<>();
        private final Segment<K, V> probation = new Segment<>();
        private final Segment<K, V> proven = new Segment<>();
        private final Function<K, V> loader;
        private final Function<V, Integer> weigher;
        int hits;
        int loads;
        int evicted;
        int expired;
        int invalidated;

        SegmentedCache(Function<K, V> loader, Function<V, Integer> weigher) {
            this.loader = loader;
            this.weigher = weigher;
        }

        V get(K key, int now) {
            Entry<K, V> entry = entries.get(key);
            if (entry != null && entry.expires <= now) {
                drop(entry);
                expired++;
                entry = null;
            }
            if (entry == null) {
                return load(key, now);
            }
            hits++;
            entry.segment.remove(entry);
            proven.addNewest(entry);
            while (proven.weight > CAPACITY * 3 / 4) {
                Entry<K, V> demoted = proven.oldest();
                proven.remove(demoted);
                probation.addNewest(demoted);
            }
            return entry.value;
        }

        private V load(K key, int now) {
            V value = loader.apply(key);
            Entry<K, V> entry = new Entry<>(key, value, weigher.apply(value), now + LIFETIME);
            loads++;
            entries.put(key, entry);
            probation.addNewest(entry);
            while (probation.weight + proven.weight > CAPACITY) {
                drop(probation.oldest());
                evicted++;
            }
            return value;
        }

        void invalidate(K key) {
            Entry<K, V> entry = entries.get(key);
            if (entry != null) {
                drop(entry);
                invalidated++;
            }
        }

        private void drop(Entry<K, V> entry) {
            entries.remove(entry.key);
            entry.segment.remove(entry);
        }

        void check() {
            Suite.check(probation.check(entries) + proven.check(entries) == entries.size(), "each entry is in a ring");
            Suite.check(probation.weight + proven.weight <= CAPACITY, "the cache is within its bound");
            Suite.check(loads == entries.size() + evicted + expired + invalidated, "every entry is accounted for");
        }
    }

    private record Header(String name, String value) {}

    private record Page(int product, int version, List<Header> headers, String body) {}

    private record Response(int status, List<Header> headers, String body) {
        int length() {
            int length = body.length();
            for (Header header : headers) {
                length += header.name().length() + header.value().length();
            }
            return length;
        }
    }

    private static final class Session {
        final Header cookie;
        final Deque<String> history = new ArrayDeque<>();

        Session(int id) { cookie = new Header("Cookie", "session=" + id); }

        /** Returns whether the visitor saw this page lately. */
        boolean visit(String path) {
            boolean seen = history.remove(path);
            history.addFirst(path);
            if (history.size() > HISTORY) {
                history.removeLast();
            }
            return seen;
        }
    }

    private static final String PREFIX = "/product/";
    private static final String[] WORDS = {"sturdy", "light", "blue", "folding", "oak", "steel", "lamp", "chair"};

    private final Random random = new Random(7);
    private final byte[] versions = new byte[PRODUCTS];
    private final Session[] sessions = new Session[SESSIONS];
    private final SegmentedCache<String, Page> pages = new SegmentedCache<>(this::render, page -> page.body().length());
    private int bytesSent;

    private Page render(String path) {
        int product = Integer.parseInt(path.substring(PREFIX.length()));
        int version = versions[product];
        StringBuilder body = new StringBuilder("<h1>Product ").append(product).append("</h1><p>");
        for (int i = 0; i < 2 + product % 7; i++) {
            body.append(WORDS[(product >> i) + version & 7]).append(' ');
        }
        body.append("</p>");
        List<Header> headers = List.of(new Header("Type", "text/html"), new Header("Tag", product + "." + version));
        return new Page(product, version, headers, body.toString());
    }

    /** A few products get most of the visits, and fashion slowly changes which. */
    private int popularProduct(int now) {
        int rank = random.nextInt(4 << random.nextInt(11));
        return (rank + now / 200) * 37 % PRODUCTS;
    }

    private Response serve(Session session, int product, int now) {
        String path = PREFIX + product;
        Page page = pages.get(path, now);
        Suite.check(page.product() == product && page.version() == versions[product], "the page is the current one");
        List<Header> headers = new ArrayList<>(page.headers());
        headers.add(session.cookie);
        return session.visit(path) ? new Response(304, headers, "") : new Response(200, headers, page.body());
    }

    private void run(int requests) {
        for (int now = 0; now < requests; now++) {
            int product = popularProduct(now);
            if (random.nextInt(25) == 0) {
                versions[product]++;
                pages.invalidate(PREFIX + product);
                continue;
            }
            int visitor = random.nextInt(SESSIONS);
            if (sessions[visitor] == null || random.nextInt(20) == 0) {
                sessions[visitor] = new Session(now);
            }
            bytesSent += serve(sessions[visitor], product, now).length();
        }
        pages.check();
    }

    public static void main(String[] arguments) {
        Cache shop = new Cache();
        shop.run(Suite.size(arguments, REQUESTS));
        SegmentedCache<String, Page> pages = shop.pages;
        System.out.println(pages.hits + " hits, " + pages.loads + " loads, " + shop.bytesSent + " bytes sent");
        System.out.println(pages.evicted + " evicted, " + pages.expired + " expired, " + pages.invalidated +
                           " invalidated");
    }
}
