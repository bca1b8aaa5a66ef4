/** One object is stored into before and after collections, and another dies in the first. */
public final class Travels {
    Travels next;
    int count;

    public static void main(String[] arguments) {
        Travels dropped = new Travels();
        dropped.count = 2;
        Travels kept = new Travels();
        kept.count = 7; // counted
        dropped = null; // made
        System.gc();
        kept.next = kept; // linked
        System.gc();
        kept.count++;
        System.out.println(kept.count);
    }
}
