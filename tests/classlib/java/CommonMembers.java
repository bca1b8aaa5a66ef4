import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Random;
import java.util.Stack;
import java.util.Vector;
import java.util.function.Supplier;

/** The java.* members that the public benchmarks of this field use, called as they call them. */
@SuppressWarnings("removal")
class CommonMembers extends Trial implements Cloneable {
    public static void main(String[] arguments) throws Exception {
        language();
        text();
        collections();
        new CommonMembers().machine();
        System.exit(7);
    }

    static void language() {
        show(new ArithmeticException("a"), new Error(), new Error("b"), new Error(new RuntimeException()),
             new IllegalArgumentException(), new IllegalArgumentException("c"), new IllegalStateException("d"),
             new NullPointerException("e"), new RuntimeException("f"), new UnsupportedOperationException("g"),
             ClassCastException.class.getName());
        new InterruptedException().printStackTrace();
        new Throwable().printStackTrace();
        Comparable<Integer> three = new Integer(3);
        show(new Boolean(true).booleanValue(), Boolean.TRUE, Boolean.valueOf(false), three.compareTo(4),
             Double.valueOf("1.5").doubleValue(), Double.toString(2), Float.floatToIntBits(1),
             new Integer("5").intValue(), Integer.parseInt("6"), Integer.valueOf("7").toString(), Integer.toString(8),
             Long.toString(Long.parseLong("9")), Enum.valueOf(Maps.Day.class, "MON"));
        show(Math.abs(-1.5), Math.abs(-1), Math.atan(1), Math.cos(1), Math.exp(2), Math.floor(-1.5), Math.log(10),
             Math.max(1, 2), Math.min(1, 2), Math.pow(2, 0.25), Math.random() < 1, Math.rint(2.5), Math.sin(1),
             Math.sqrt(2), Math.toRadians(90));
    }

    static void text() throws Exception {
        String text = new String(new String(new byte[] {' ', 'a', ' ', 'B', '!'}, 0, 4));
        show(text.charAt(1), text.equals(" a B"), text.equalsIgnoreCase(" A b"), text.hashCode(), text.length(),
             text.split(" ").length, text.startsWith(" a"), text.substring(1), text.substring(1, 2), text.trim(),
             String.valueOf((Object)null), String.valueOf(1));
        StringBuffer buffer = new StringBuffer("a").append(new StringBuffer().append('b').toString()).append("cd");
        buffer.setLength(3);
        System.out.print(buffer.charAt(0));
        System.out.print(buffer.length());
        System.out.print(1L << 40);
        System.out.print("!");
        System.out.println();
        System.out.println(buffer);
        System.out.println(0.5);
        System.out.println(1);
        DataOutputStream data = new DataOutputStream(new ByteArrayOutputStream());
        data.write(new byte[2]);
        data.writeFloat(1);
        data.writeInt(1);
        show(data.size());
    }

    static void collections() {
        String[] words = new String[2];
        boolean[] flags = new boolean[1];
        int[] numbers = new int[2];
        Arrays.fill(words, "w");
        Arrays.fill(flags, true);
        Arrays.fill(numbers, 4);
        String[] more = Arrays.copyOf(words, 3);
        Arrays.setAll(words, i -> "n" + i);
        System.arraycopy(words, 0, more, 1, 2);
        HashMap<String, Integer> map = new HashMap<>();
        Hashtable<String, Integer> table = new Hashtable<>();
        show(map.put("a", 1), map.containsKey("a"), map.get("a"), table.put("b", 2), table.containsKey("b"),
             table.get("b"));
        Collection<Integer> values = map.values();
        List<Integer> list = new ArrayList<>(values);
        Iterator<Integer> at = values.iterator();
        Enumeration<String> keys = table.keys();
        show(at.hasNext(), at.next(), keys.hasMoreElements(), keys.nextElement(), table.remove("b"), list.add(2),
             list.isEmpty(), list.size(), list.iterator().next(), list.toArray(new Integer[0])[1],
             new ArrayList<>().add(1), new HashSet<>().add(1), Arrays.toString(more), flags[0], numbers.clone()[1]);
        map.clear();
        LinkedList<String> linked = new LinkedList<>();
        Stack<String> stack = new Stack<>();
        Vector<String> vector = new Vector<>(1);
        vector.addElement("v");
        Random random = new Random();
        random.setSeed(1);
        Comparator<String> order = String::compareTo;
        Supplier<Double> draw = new Random(2)::nextDouble;
        show(map, linked.add("l"), linked.size(), linked.iterator().next(), stack.push("s"), stack.size(), stack.pop(),
             stack.empty(), vector.elementAt(0), vector.size(), random.nextInt(), draw.get(), order.compare("a", "b"));
    }

    synchronized void machine() throws CloneNotSupportedException, InterruptedException {
        Runtime runtime = Runtime.getRuntime();
        long millis = System.currentTimeMillis();
        long nanos = System.nanoTime();
        notify();
        notifyAll();
        wait(2);
        show(clone().equals(this), toString().equals(getClass().getName() + '@' + Integer.toHexString(hashCode())),
             runtime.availableProcessors() > 0, runtime.freeMemory() <= runtime.totalMemory(),
             System.currentTimeMillis() > millis, System.nanoTime() - nanos >= 2000000,
             System.getProperty("line.separator"), System.getProperty("no.such"));
    }
}
