import java.util.Arrays;
import java.util.Random;

/** Makes objects of many sizes in memory that others have dirtied. Each must start clear, and spare its neighbour. */
public class Fresh {
    static final class Wide { long first, second, third, fourth; }

    static boolean isAll(int[] array, int value) {
        for (int element : array) {
            if (element != value) {
                return false;
            }
        }
        return true;
    }

    public static void main(String[] arguments) {
        Random random = new Random(Long.parseLong(arguments[0]));
        int[] previous = {};
        int faults = 0;
        for (int turn = 0; turn < 4000; turn++) {
            int[] array = new int[random.nextInt(turn % 8 == 0 ? 150 : 18)];
            faults += isAll(array, 0) && isAll(previous, -1) ? 0 : 1;
            Arrays.fill(array, -1);
            previous = array;
            Wide wide = new Wide();
            faults += (wide.first | wide.second | wide.third | wide.fourth) == 0 ? 0 : 1;
            wide.first = wide.second = wide.third = wide.fourth = -1;
        }
        System.out.println(faults + " faults");
    }
}
