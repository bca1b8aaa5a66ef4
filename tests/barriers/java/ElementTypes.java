import java.io.Serializable;

/** Stores every kind of value in every kind of array, through each static type that the linker might trust. */
public class ElementTypes {
    interface Shape {}

    static class Square implements Shape {}

    static final class Tile extends Square {}

    static final class Circle implements Shape {}

    /** No array of a subclass is ever made. */
    static class Lone {}

    static final class LoneChild extends Lone {}

    static final StringBuilder line = new StringBuilder();

    static void attempt(Runnable store) {
        try {
            store.run();
            line.append('.');
        } catch (ArrayStoreException | ArrayIndexOutOfBoundsException | NullPointerException failure) {
            line.append(failure instanceof ArrayStoreException    ? 'S'
                        : failure instanceof NullPointerException ? 'N'
                                                                  : 'I');
        }
    }

    static void storeEveryWay(Object[] array, int index, Object value) {
        attempt(() -> array[index] = value);
        attempt(() -> array[index] = null);
        attempt(() -> array[index] = "text");
        if (array instanceof Shape[] shapes && value instanceof Shape shape) {
            attempt(() -> shapes[index] = shape);
            attempt(() -> shapes[index] = new Circle());
        }
        if (array instanceof Square[] squares && value instanceof Square square) {
            attempt(() -> squares[index] = square);
            attempt(() -> squares[index] = new Tile());
        }
        if (array instanceof Lone[] lones && value instanceof Lone lone) {
            attempt(() -> lones[index] = lone);
        }
        if (array instanceof Object[][] rows && value instanceof Object[] row) {
            attempt(() -> rows[index] = row);
        }
        if (array instanceof Serializable[] serializables) {
            attempt(() -> serializables[index] = new int[0]);
        }
        line.append(array == null || index != 0 || array[0] == null ? "" : array[0].getClass().getName()).append(' ');
    }

    public static void main(String[] arguments) {
        Object[][] arrays = {
            new Object[1], new Shape[1],        new Square[1],   new Tile[1],      new Circle[1],   new Lone[1],
            new String[1], new Serializable[1], new Shape[1][1], new Square[1][1], new Object[1][], new int[1][],
            null};
        Object[] values = {null,       new Object(),    new Square(), new Tile(),    new Circle(), "text",
                           new Lone(), new LoneChild(), new int[0],   new Object[0], new Tile[0],  new Shape[0]};
        for (Object[] array : arrays) {
            for (Object value : values) {
                storeEveryWay(array, 0, value);
                storeEveryWay(array, 1, value);
            }
            System.out.println(line);
            line.setLength(0);
        }
    }
}
