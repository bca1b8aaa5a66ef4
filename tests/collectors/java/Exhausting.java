/** Fills the heap twice, with small objects and then with large ones, and goes on after each error. */
public class Exhausting {
    static void fill(int length) {
        Object[] chain = null;
        try {
            while (true) {
                chain = new Object[] {chain, new byte[length]};
            }
        } catch (OutOfMemoryError e) {
            chain = null;
            System.out.println(e.getMessage());
        }
    }

    public static void main(String[] arguments) {
        fill(200);
        fill(5000);
        System.gc();
        Runtime runtime = Runtime.getRuntime();
        System.out.println(runtime.totalMemory() - runtime.freeMemory() < 50_000);
    }
}
