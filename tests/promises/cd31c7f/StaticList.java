/** Keeps a list that only a static refers to, while garbage forces several collections. */
public class StaticList {
    static StaticList first;

    StaticList next;
    int value;

    static void push(int value) {
        StaticList link = new StaticList();
        link.value = value;
        link.next = first;
        first = link;
    }

    static void litter() {
        for (int i = 0; i < 8; i++) {
            int[] garbage = new int[64];
            garbage[0] = -1;
        }
    }

    public static void main(String[] arguments) {
        for (int value = 1; value <= 40; value++) {
            push(value);
            litter();
            if (value % 10 == 0) {
                System.gc();
            }
        }
        int sum = 0;
        for (StaticList link = first; link != null; link = link.next) {
            sum += link.value;
        }
        System.out.println(sum);
    }
}
