/** Looks up what its arguments name, so that the linker has no clue. */
public class ByName {
    public static void main(String[] arguments) throws Exception {
        try {
            Object made = Class.forName(arguments[0]).getConstructor().newInstance();
            System.out.println(made.getClass().getMethod(arguments[1]).invoke(made));
        } catch (ClassNotFoundException absent) {
            System.out.println("no class");
        }
        System.out.println(ByName.class.getResource(arguments[2]) != null);
    }
}

class Unnamed {
    public Unnamed() {}
    public int size() { return 7; }
    public void show() { new javax.swing.JFrame(); }
}
