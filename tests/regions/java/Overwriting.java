/** After figure 2 of Salagnac, Rippert and Yovine: only the newest object is alive, but all share one region. */
public class Overwriting {
    static class Holder { Object held; }

    public static void main(String[] args) {
        Holder holder = new Holder();
        for (int turns = Integer.parseInt(args[0]); turns > 0; turns--) {
            Object newest = new int[14];
            holder.held = newest;
            Object temporary = new long[300];
            turns -= temporary == newest ? 1 : 0;
        }
        System.out.println("done");
    }
}
