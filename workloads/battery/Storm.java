package battery;

import pjsim.Collector;

/**
 * A seeded random mutator that does little but store. It permutes tokens among the fields of holders in every area.
 * Each token has one reference, so every store matters, and the tokens' numbers must always come to the same sum.
 */
final class Storm implements Runnable {
    private static final int HOLDERS = 128, STEPS_PER_TURN = 32, TURNS_PER_AUDIT = 256;

    private final World world;
    private final int steps;
    private int state;

    Storm(World world, int seed, int steps) {
        this.world = world;
        this.steps = steps;
        state = seed * 0x9e3779b9 | 1;
    }

    private Node[] makeHolders() {
        Node[] holders = new Node[HOLDERS];
        for (int i = 0; i < HOLDERS; i++) {
            int area = !world.hasAreas() || i % 16 > 1 ? Axis.OLD : i % 16 == 0 ? Axis.IMMORTAL : Axis.SCOPE;
            holders[i] = (Node)world.emptyHolder(area, false, i / 16);
            world.enter(Axis.NEW);
            holders[i].link = new Node(1 + 3 * i);
            holders[i].before = new Node(2 + 3 * i);
            holders[i].slot = new Node(3 + 3 * i);
            world.leave(Axis.NEW);
        }
        return holders;
    }

    private static int numberOf(Object token) {
        if (token == null) {
            return 0;
        }
        Node.confirm(token, ((Node)token).id);
        return ((Node)token).id;
    }

    private static void audit(Node[] holders) {
        int sum = 0;
        for (Node holder : holders) {
            sum += numberOf(holder.link) + numberOf(holder.before) + numberOf(holder.slot) + numberOf(holder.after);
        }
        Report.expect(sum == 3 * HOLDERS * (3 * HOLDERS + 1) / 2, "a token was lost or doubled");
    }

    private void permute(Node[] holders) {
        int random = state;
        for (int step = 0; step < STEPS_PER_TURN; step++) {
            random ^= random << 13;
            random ^= random >>> 17;
            random ^= random << 5;
            Node a = holders[random & HOLDERS - 1], b = holders[random >> 8 & HOLDERS - 1];
            Object held = a.link;
            a.link = b.before;
            b.before = a.slot;
            a.slot = b.after;
            b.after = held;
            held = b.link;
            b.link = a.after;
            a.after = b.slot;
            b.slot = a.before;
            a.before = held;
        }
        state = random;
    }

    /** Replaces a token by a new one, and lets the collector go on for a random while. */
    private void takeTurn(Node[] holders) {
        Node holder = holders[state >> 16 & HOLDERS - 1];
        if (holder.slot != null) {
            holder.slot = new Node(numberOf(holder.slot));
        }
        if (Collector.isMarking()) {
            Collector.markUntilBlack(holder.link == null ? holder : holder.link);
            Collector.step();
        } else if (state >>> 27 == 0) {
            Collector.finish();
            Collector.step();
        }
    }

    @Override
    public void run() {
        Node[] holders = makeHolders();
        world.enter(Axis.NEW);
        for (int turn = 0; turn < steps / STEPS_PER_TURN; turn++) {
            permute(holders);
            takeTurn(holders);
            if (turn % TURNS_PER_AUDIT == 0) {
                audit(holders);
            }
        }
        world.leave(Axis.NEW);
        audit(holders);
    }
}
