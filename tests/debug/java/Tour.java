/** Has one of everything that the debugger shows. Tests find its lines by their comments. */
public final class Tour {
    static class Shape { int sides = -4; }

    static final class Tile extends Shape {
        static int made;
        long area = 5_000_000_000L;
        double weight = 0.1;
        Tile next;
    }

    static Tile first;

    static int factorial(int n) {
        if (n <= 1) {
            return 1; // base
        }
        return n * factorial(n - 1); // recursion
    }

    static void fail(Tile tile) {
        tile.next.sides = 3; // null
    }

    public static void main(String[] arguments) throws Exception {
        Tile tile = new Tile(); // start
        long big = -6_000_000_000L;
        float small = 1.5f;
        String text = "a\u001b[0m\n";
        short[] shorts = {-1, 2, 3};
        Tile[] tiles = new Tile[2];
        int product = factorial(4);   // call
        for (int i = 0; i < 5; i++) { // loop
            Tile.made += i;           // body
        }
        try {
            fail(tile);                    // try
        } catch (NullPointerException e) { // catch
            System.out.print("caught");
        }
        first = tile;                                             // static
        tiles[1] = tile;                                          // element
        tile.sides = 6;                                           // primitive
        tile.next = tile;                                         // field
        Thread helper = new Thread(() -> first = null, "helper"); // lambda
        helper.start();
        Thread.sleep(2); // sleep
        helper.join();
        System.out.println(" " + product + " " + System.in.read()); // end
    }
}
