/** Leaves survivors all over the heap, and then asks for the room between them. Each story prints whether it got it. */
public class Scattering {
    static final class Link {
        Link next;
        byte[] data;
    }

    static Link add(Link chain, int length) {
        Link link = new Link();
        link.data = new byte[length];
        link.data[0] = link.data[length - 1] = (byte)length;
        link.next = chain;
        return link;
    }

    static boolean isWhole(Link chain) {
        for (; chain != null; chain = chain.next) {
            byte[] data = chain.data;
            if (data[0] != (byte)data.length || data[data.length - 1] != (byte)data.length) {
                return false;
            }
        }
        return true;
    }

    static Link kept;

    static void fill(int length) {
        try {
            for (int i = 0;; i++) {
                kept = add(kept, length + i % 64);
            }
        } catch (OutOfMemoryError full) {
            // That is far enough.
        }
    }

    /** Every page is left half full, and none is free to move bodies to. */
    static boolean holes() {
        fill(300);
        for (Link link = kept; link != null && link.next != null; link = link.next) {
            link.next = link.next.next;
        }
        byte[] large = new byte[(int)Runtime.getRuntime().totalMemory() / 3];
        return isWhole(kept) && large[large.length - 1] == 0;
    }

    /** Handles fill most of the heap and a few stay in every page, so bodies must lie among them. */
    static boolean handles() {
        Object[] tiny = new Object[(int)Runtime.getRuntime().totalMemory() / 16];
        Object[] few = new Object[tiny.length / 500 + 1];
        for (int i = 0; i < tiny.length; i++) {
            few[i / 500] = tiny[i] = new Object();
        }
        tiny = null;
        for (int bytes = 0, i = 0; bytes < Runtime.getRuntime().totalMemory() * 6 / 10; bytes += 200, i++) {
            kept = add(kept, 150 + i % 64);
            add(null, 100);
        }
        System.gc();
        return isWhole(kept) && few[1] != null;
    }

    public static void main(String[] arguments) {
        boolean hasFitted;
        try {
            hasFitted = arguments[0].equals("holes") ? holes() : handles();
        } catch (OutOfMemoryError full) {
            hasFitted = false;
        }
        kept = null;
        System.out.println(hasFitted);
    }
}
