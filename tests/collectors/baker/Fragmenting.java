/** Keeps a few small objects from all over the heap, and then asks for most of what is left in one piece. */
public class Fragmenting {
    static class Link {
        Link next;
        int number;
    }

    public static void main(String[] arguments) {
        long total = Runtime.getRuntime().totalMemory();
        Link kept = null;
        for (int i = 0; i < total / 4; i++) {
            Link link = new Link();
            if (i % 300 == 0) {
                link.next = kept;
                kept = link;
            }
        }
        System.out.println(new byte[(int)(total * 3 / 4)].length == total * 3 / 4 && kept.next != null);
    }
}
