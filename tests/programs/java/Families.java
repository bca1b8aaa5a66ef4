import java.io.*;
import java.security.*;
import java.sql.*;
import java.sql.Timestamp;
import java.text.*;
import java.util.*;
import java.util.Date;
import java.util.concurrent.Callable;

/** Seeded trials of dates, digests, push-back, serialisation and JDBC's classes. */
public class Families {
    static Random random;

    static void show(Callable<Object> action) {
        try {
            System.out.println(Arrays.deepToString(new Object[] {action.call()}));
        } catch (Exception thrown) {
            System.out.println(thrown.getClass());
        }
    }

    static String fields(Calendar calendar) {
        StringBuilder text = new StringBuilder().append(calendar.getTimeInMillis());
        for (int field = 0; field < Calendar.FIELD_COUNT; field++) {
            text.append(' ').append(calendar.get(field));
        }
        return text + " " + calendar.getActualMaximum(Calendar.DAY_OF_MONTH);
    }

    static void dates(int round) {
        TimeZone zone = TimeZone.getTimeZone(List.of("UTC", "GMT", "GMT+5:30", "GMT-11").get(round % 4));
        Calendar calendar = Calendar.getInstance(zone, round % 3 == 0 ? Locale.UK : Locale.US);
        long moment = random.nextLong() % 4_000_000_000_000L - (round % 5 == 0 ? 30_000_000_000_000L : 0);
        calendar.setTimeInMillis(moment);
        show(() -> fields(calendar));
        calendar.add(1 + random.nextInt(14), random.nextInt(100) - 50);
        show(() -> fields(calendar));
        int field = 2 + random.nextInt(13);
        calendar.set(field, field == Calendar.DAY_OF_WEEK ? 1 + random.nextInt(7) : random.nextInt(14));
        show(() -> field + ": " + fields(calendar));
        String[] patterns = {"yyyy-MM-dd'T'HH:mm:ss.SSSXXX", "EEEE, d MMMM y G h 'o''clock' a Z", "yyyyMMddkkmm",
                             "EEE MMM d y K a z"};
        SimpleDateFormat format = new SimpleDateFormat(patterns[round / 4 % 4], Locale.US);
        format.setTimeZone(zone);
        show(() -> format.format(moment) + " " + format.parse(format.format(moment)).getTime());
        show(() -> new Date(moment) + new SimpleDateFormat(" yy u D F w W", Locale.US).format(moment));
        show(()
                 -> List.of(new Timestamp(moment), new java.sql.Date(moment), new Time(moment),
                            Timestamp.valueOf("" + new Timestamp(moment)).getTime()));
    }

    static void otherDates() {
        SimpleDateFormat strict = new SimpleDateFormat("d/M/y");
        show(() -> strict.parse("31/2/2001"));
        strict.setLenient(false);
        for (String text : List.of("31/2/2001", "28/2/2001 and more", "x", "4/10/1582", "15/10/1582")) {
            show(() -> strict.parse(text));
        }
        show(()
                 -> List.of(java.sql.Date.valueOf("2001-2-3"), Time.valueOf("04:05:06").getTime(),
                            Timestamp.valueOf("2001-02-03 04:05:06.0000007")));
        show(() -> java.sql.Date.valueOf("2001-13-03"));
        show(() -> new GregorianCalendar(2000, 1, 30).getTime());
        show(()
                 -> List.of(new Locale("DE", "de").equals(Locale.GERMANY), new Locale("", "fr", "x"),
                            Locale.UK.hashCode(), "I".toLowerCase(Locale.FRANCE)));
        show(() -> DriverManager.getConnection("jdbc:none"));
        show(()
                 -> List.of(Collections.EMPTY_LIST, Collections.EMPTY_MAP,
                            Character.codePointAt("a\ud83d\ude00".toCharArray(), 1), Long.getLong("none", 3)));
    }

    static void streams(int round) throws Exception {
        byte[] bytes = new byte[random.nextInt(140)];
        random.nextBytes(bytes);
        MessageDigest digest = MessageDigest.getInstance(List.of("MD5", "SHA-1", "sha-256").get(round % 3));
        new DigestOutputStream(new ByteArrayOutputStream(), digest).write(bytes);
        show(() -> new Object[] {digest.digest(), digest.digest(new byte[1])});
        PushbackInputStream in = new PushbackInputStream(new ByteArrayInputStream(bytes), 8);
        byte[] part = new byte[random.nextInt(10)];
        show(() -> {
            in.unread(part);
            return in.available();
        });
        show(() -> new Object[] {in.read(), in.skip(2), in.read(part), part});
    }

    enum Suit {
        HEARTS {
        },
        SPADES
    }

    static class Plain { int made = 7; }

    static class Node extends Plain implements Serializable, Cloneable {
        static int count = Integer.parseInt("1");
        transient int doubled;
        private final long number;
        protected char letter = 'é';
        Object payload;
        Node next = this;

        Node(long number) { this.number = number; }

        private void writeObject(ObjectOutputStream out) throws IOException {
            out.defaultWriteObject();
            out.writeInt((int)number * 2);
            out.write(new byte[1500]);
            out.writeObject("unread");
        }

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            doubled = in.readInt();
        }

        public String toString() {
            return Arrays.deepToString(new Object[] {made, number, doubled, letter, payload, next == this});
        }
    }

    static class Leaf extends Node {
        private static final long serialVersionUID = 5;
        double[] weights = {1.5};

        Leaf() { super(-1); }
        Object readResolve() { return "resolved " + weights[0]; }
    }

    public static class External implements Externalizable {
        String text;

        public void writeExternal(ObjectOutput out) throws IOException { out.writeUTF(text); }
        public void readExternal(ObjectInput in) throws IOException { text = in.readUTF(); }
        public String toString() { return text; }
    }

    static byte[] serialize(Object object) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
            out.writeShort(9);
        }
        return bytes.toByteArray();
    }

    static Object deserialize(byte[] bytes) throws Exception {
        ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes));
        return new Object[] {in.readObject(), in.readShort(), in.read()};
    }

    /** The bytes must be the JVM's, so each reads what the other writes. */
    static void objects() throws Exception {
        Node node = new Node(random.nextInt());
        node.made = 0;
        node.payload =
            new Object[] {Suit.HEARTS, Node.class, new Leaf(), null, 1, 2L, 'c', true, 1.5f, 2.5, (byte)1, (short)2};
        External external = new External();
        external.text = "outside";
        Map<String, Object> map = new HashMap<>();
        map.put("list", new ArrayList<>(List.of(1, 1000)));
        map.put("sets", new LinkedList<>(List.of(new TreeSet<>(List.of("b", "a")), new HashSet<>(List.of(3)),
                                                 new TreeMap<>(Map.of(1, new Date(5))))));
        for (Object object :
             new Object[] {node, external, map, new float[][] {{random.nextFloat()}, {}}, new Plain()}) {
            show(() -> Arrays.hashCode(serialize(object)));
            show(() -> deserialize(serialize(object)));
        }
        byte[] good = serialize(node);
        show(() -> deserialize(Arrays.copyOf(good, 60)));
        for (int place : new int[] {0, 4, 9, 22}) {
            byte[] bad = good.clone();
            bad[place] ^= 0x20;
            show(() -> deserialize(bad));
        }
    }

    public static void main(String[] arguments) throws Exception {
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        random = new Random(Long.parseLong(arguments[0]));
        for (int round = 0; round < Integer.parseInt(arguments[1]); round++) {
            dates(round);
            streams(round);
        }
        otherDates();
        objects();
    }
}
