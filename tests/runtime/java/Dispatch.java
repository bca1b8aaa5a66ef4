import java.io.Serializable;

/** Calls of every kind, subtype tests, switches and clones. */
public class Dispatch {
    interface Named {
        String name();
        default String greeting() { return "hello " + name(); }
    }

    interface Sized {
        long size(int a, long b, Object c, double d);
    }

    interface Both extends Named, Sized {
        default String greeting() { return Named.super.greeting() + "!"; }
    }

    abstract static class Shape implements Named {
        int id = 7;
        Object owner = "nobody";
        abstract int sides();
        public String toString() { return name() + "/" + sides(); }
    }

    static class Square extends Shape implements Both, Cloneable {
        long area = 1L << 40;
        int[] corners = {1, 2};
        int sides() { return 4; }
        public String name() { return "square"; }
        public long size(int a, long b, Object c, double d) { return a + b + c.toString().length() + (long)d; }
        public Square clone() throws CloneNotSupportedException { return (Square)super.clone(); }
    }

    static class Cube extends Square {
        char mark = 'c';
        String label = "solid";
        int sides() { return super.sides() + 2; }
    }

    static class Circle extends Shape {
        int sides() { return 0; }
        public String name() { return "circle"; }
    }

    static int sparse(int key) {
        switch (key) {
        case Integer.MIN_VALUE:
            return 1;
        case -1000:
            return 2;
        case 0:
            return 3;
        case 77:
            return 4;
        case 5000:
            return 5;
        case Integer.MAX_VALUE:
            return 6;
        default:
            return 0;
        }
    }

    static int dense(int key) {
        switch (key) {
        case -1:
            return 1;
        case 0:
            return 2;
        case 2:
            return 3;
        case 3:
            return 4;
        default:
            return 0;
        }
    }

    static String types(Object o) {
        boolean[] tests = {o instanceof Shape,        o instanceof Square,     o instanceof Cube,
                           o instanceof Named,        o instanceof Both,       o instanceof Cloneable,
                           o instanceof Serializable, o instanceof Object[],   o instanceof Named[],
                           o instanceof Shape[][],    o instanceof Object[][], o instanceof int[],
                           o instanceof Cloneable[]};
        StringBuilder text = new StringBuilder();
        for (boolean test : tests) {
            text.append(test ? 'y' : '-');
        }
        return text + " " + (o == null ? null : o.getClass().getName());
    }

    public static void main(String[] arguments) throws Exception {
        for (Shape shape : new Shape[] {new Square(), new Cube(), new Circle()}) {
            System.out.println(shape + " " + ((Named)shape).greeting());
            if (shape instanceof Sized sized) {
                System.out.println(sized.size(1, 1L << 33, shape, 2.5));
            }
        }
        for (Object o : new Object[] {null, new Object(), "text", new Cube(), new Circle(), new int[1], new int[1][1],
                                      new Cube[0], new Both[0], new Square[2][0], new long[2][3][]}) {
            System.out.println(types(o));
        }
        for (int key :
             new int[] {Integer.MIN_VALUE, -1001, -1000, -2, -1, 0, 1, 2, 3, 4, 77, 78, 5000, Integer.MAX_VALUE}) {
            System.out.print(sparse(key) + "" + dense(key) + " ");
        }
        Cube cube = new Cube(), copy = (Cube)cube.clone();
        System.out.println(copy.id + " " + copy.owner + copy.area + copy.mark + copy.label +
                           (copy.corners == cube.corners));
        double[][][] grid = new double[2][3][4];
        grid[1][2][3] = 0.5;
        System.out.println(grid[1].clone()[2].clone()[3] + " " + grid[0][2][3] + " " + (grid[0][0] == grid[0][1]));
        System.out.println(int.class + " " + int[].class.getComponentType() + " " +
                           Cube.class.getSuperclass().getName());
        System.out.println(("te" + arguments.length).intern() == "te1");
        System.out.println(cube.hashCode() == cube.hashCode() && cube.hashCode() != copy.hashCode());
    }
}
