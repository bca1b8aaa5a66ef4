import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.RealtimeSystem;

/** Prints what the papers' getWriteBarrierOverhead methods measure: the barrier's cost, in per cent of a store. */
public final class Overheads {
    private static void print(String check, int overhead) { System.out.println(check + ": " + overhead + "%"); }

    public static void main(String[] arguments) {
        LTMemory scope = new LTMemory(16384);
        print("root set", ImmortalMemory.instance().getWriteBarrierOverhead());
        print("greying", RealtimeSystem.currentGC().getWriteBarrierOverhead());
        print("between areas", scope.getWriteBarrierOverhead());
        print("within a scope", scope.getWriteBarrierOverhead(0));
        print("across 1 scope", scope.getWriteBarrierOverhead(1));
        print("across 20 scopes", scope.getWriteBarrierOverhead(20));
    }
}
