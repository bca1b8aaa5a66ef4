import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;

/** As StoreCosts, in a program that has memory areas. */
public class AreaStoreCosts extends StoreCosts {
    static Node immortal;
    static Object[] immortalArray;

    static void measureBoth(String field, String element, Node holder, Object[] array, Object value) {
        measure(field, Kind.FIELD, holder, array, value);
        measure(element, Kind.ELEMENT, holder, array, value);
    }

    static void measureScopes(Node onHeap, Node outer) {
        Node inner = new Node();
        Object[] array = new Object[32];
        inner.next = inner;
        measureBoth("scoped field, null", "scoped element, null", inner, array, null);
        measureBoth("scoped field, heap", "scoped element, heap", inner, array, onHeap);
        measureBoth("scoped field, immortal", "scoped element, immortal", inner, array, immortal);
        measureBoth("scoped field, same scope", "scoped element, same scope", inner, array, inner);
        measureBoth("scoped field, outer scope", "scoped element, outer scope", inner, array, outer);
        measure("scoped clone", Kind.CLONE, inner, null, null);
        measure("scoped copy 2", Kind.SHORT_COPY, null, array, filled(inner));
        measure("scoped copy 32", Kind.LONG_COPY, null, array, filled(inner));
        measure("scoped copy 32, outer scope", Kind.LONG_COPY, null, array, filled(outer));
        measure("scoped copy 2, heap", Kind.SHORT_COPY, null, array, filled(onHeap));
        measure("scoped copy 32, heap", Kind.LONG_COPY, null, array, filled(onHeap));
    }

    public static void main(String[] arguments) {
        Node onHeap = new Node();
        ImmortalMemory.instance().executeInArea(() -> {
            immortal = new Node();
            immortalArray = new Object[2];
        });
        measureBoth("heap field, heap", "heap element, heap", onHeap, new Object[2], onHeap);
        measure("static, heap", Kind.STATIC, null, null, onHeap);
        measureBoth("immortal field, heap", "immortal element, heap", immortal, immortalArray, onHeap);
        new LTMemory(65536).enter(() -> {
            Node outer = new Node();
            new LTMemory(65536).enter(() -> measureScopes(onHeap, outer));
        });
        print();
    }
}
