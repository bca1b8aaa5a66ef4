/** After figure 1 of Salagnac, Rippert and Yovine: one object joins a list, and another stays apart. */
public class Container {
    static class List {
        Object[] data;
        int size;

        List(int capacity) {
            Object[] storage = new Object[capacity];
            data = storage;
        }

        void add(Object element) { data[size++] = element; }
    }

    public static void main(String[] args) {
        List list = new List(10);
        Object added = new Object();
        Object apart = new Object();
        list.add(added);
        System.out.println(list.data[0] != apart);
    }
}
