import javax.realtime.IllegalAssignmentError;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;

/** Keeps an object in one place alone while garbage is made, and prints what it then holds. The argument says where. */
public final class Hidden {
    static final class Box {
        int value;
        Object first, second;

        Box(int value) { this.value = value; }
    }

    static final class Empty {}

    static Box inStatic;
    static Object[] ballast;

    static native void storePlainly(Box holder, Object value);
    static native void storeProperly(Box holder, Object value);
    static native int readOwnStack();

    static int churn() {
        int sum = 0;
        for (int i = 0; i < 20000; i++) {
            sum += new Box(7).value;
        }
        return sum & 0;
    }

    static void fillStatic() { inStatic = new Box(42); }

    static int inLocal() {
        Box box = new Box(42);
        for (int round = 0; round < 2; round++) {
            switch (round + churn()) {
            case 1:
                return box.value;
            default:
                break;
            }
        }
        return 0;
    }

    static int inLocalForHandler() {
        Box box = new Box(42);
        try {
            return 1 / churn();
        } catch (ArithmeticException expected) {
            return box.value;
        }
    }

    static int add(long unused, Box box, int more) { return box.value + more; }

    static int inArgument() { return add(1, new Box(42), churn()); }

    static int inOperand() { return (new int[] {42})[churn()]; }

    static int byNative(boolean properly, boolean overwrites) {
        ImmortalMemory.instance().executeInArea(Hidden::fillStatic);
        if (properly) {
            storeProperly(inStatic, new Box(42));
        } else {
            storePlainly(inStatic, new Box(42));
        }
        if (overwrites) {
            inStatic.first = new Box(42);
        }
        return churn() + ((Box)inStatic.first).value;
    }

    /** So many old objects are alive, and scopes end so often, that only the young are traced. */
    static int amongManyScopes() {
        ballast = new Object[4000];
        for (int i = 0; i < ballast.length; i++) {
            ballast[i] = new Empty();
        }
        Box holder = new Box(42);
        LTMemory scope = new LTMemory(1 << 12);
        for (int i = 0; i < 30; i++) {
            scope.enter(() -> new Box(1));
        }
        scope.enter(() -> {
            try {
                holder.first = new Empty();
            } catch (IllegalAssignmentError expected) {
                holder.value = 42;
            }
        });
        return holder.value;
    }

    static int empties() {
        Object[] kept = new Object[10];
        for (int i = 0; i < 40000; i++) {
            Object made = new Empty();
            kept[i / 1000 % 10] = i % 1000 == 0 ? made : kept[i / 1000 % 10];
        }
        return kept[0] == null ? 0 : 42;
    }

    static int run(String place) {
        switch (place) {
        case "static":
            fillStatic();
            return churn() + inStatic.value;
        case "inLocal":
            return inLocal();
        case "inLocalForHandler":
            return inLocalForHandler();
        case "inArgument":
            return inArgument();
        case "inOperand":
            return inOperand();
        case "plainly":
        case "properly":
        case "overwritten":
            return byNative(place.equals("properly"), place.equals("overwritten"));
        case "scopes":
            return amongManyScopes();
        case "stack":
            return 42 + (readOwnStack() & 0);
        default:
            return empties();
        }
    }

    public static void main(String[] arguments) { System.out.println(run(arguments[0])); }
}
