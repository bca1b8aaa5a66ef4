import java.util.Random;
import javax.realtime.IllegalAssignmentError;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import pjsim.Collector;

/** Copies and clones at random, in every area and while the collector marks, beside a model that holds only numbers. */
public class Copies {
    static final int LENGTH = 75;

    static final class Box implements Cloneable {
        int number;
        Box first, second;
        long tail;

        Box(int number) { this.number = number; }

        Box copy() throws CloneNotSupportedException { return (Box)clone(); }
    }

    static final class Row {
        final Box[] boxes = new Box[LENGTH];
        final int[] numbers = new int[LENGTH];
    }

    static Random random;
    static Row immortal;
    static int faults, refusals;

    static void fill(Row row) {
        for (int i = 0; i < LENGTH; i++) {
            row.numbers[i] = random.nextInt(4) == 0 ? 0 : 1 + random.nextInt(1000000);
            row.boxes[i] = row.numbers[i] == 0 ? null : new Box(row.numbers[i]);
        }
    }

    static void compare(Row row) {
        for (int i = 0; i < LENGTH; i++) {
            faults += (row.boxes[i] == null ? 0 : row.boxes[i].number) != row.numbers[i] ? 1 : 0;
        }
    }

    static void copy(Row source, Row target) {
        int count = random.nextInt(random.nextBoolean() ? 8 : LENGTH + 1);
        int from = random.nextInt(LENGTH - count + 1), to = random.nextInt(LENGTH - count + 1);
        System.arraycopy(source.boxes, from, target.boxes, to, count);
        System.arraycopy(source.numbers, from, target.numbers, to, count);
    }

    /** A white row is copied to one that the collector has passed, and then forgets its boxes. */
    static void hideFromTheCollector(Row target) throws CloneNotSupportedException {
        Box[] chain = {new Box(0)};
        Row[][] hidden = {{new Row()}};
        fill(hidden[0][0]);
        chain[0].first = new Box(1);
        chain[0].first.second = new Box(7);
        chain[0].first.tail = -5;
        Collector.startMarking();
        Collector.markUntilBlack(target.boxes);
        copy(hidden[0][0], target);
        java.util.Arrays.fill(hidden[0][0].boxes, null);
        Box clone = chain[0].first.copy();
        chain[0].first.second = null;
        Collector.finish();
        fill(new Row());
        compare(target);
        faults += clone.number == 1 && clone.first == null && clone.second.number == 7 && clone.tail == -5 ? 0 : 1;
    }

    static void expectRefusal(Box[] source, Box[] target) {
        try {
            System.arraycopy(source, 0, target, 0, source.length);
        } catch (IllegalAssignmentError expected) {
            refusals++;
        }
    }

    static void copyInScopes(Row onHeap) {
        Row outer = new Row();
        Box[] ofOuter = {null, new Box(1)};
        copy(onHeap, outer);
        new LTMemory(65536).enter(() -> {
            Row inner = new Row(), beside = new Row();
            copy(outer, inner);
            copy(inner, beside);
            System.gc();
            compare(beside);
            expectRefusal(new Box[] {null, new Box(1)}, ofOuter);
            expectRefusal(ofOuter, new Box[2]);
        });
        expectRefusal(ofOuter, spare);
    }

    static final Box[] spare = new Box[2];

    public static void main(String[] arguments) throws CloneNotSupportedException {
        random = new Random(Long.parseLong(arguments[0]));
        Row row = new Row();
        fill(row);
        for (int round = 0; round < 100; round++) {
            copy(row, row);
            compare(row);
        }
        for (int round = 0; round < 4; round++) {
            ImmortalMemory.instance().executeInArea(() -> immortal = new Row());
            hideFromTheCollector(row);
            hideFromTheCollector(immortal);
        }
        new LTMemory(65536).enter(() -> copyInScopes(row));
        System.out.println(faults + " faults, " + refusals + " refusals");
    }
}
