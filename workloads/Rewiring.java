/**
 * Shortens a tour by replacing pairs of its legs. The tour stays the same size, but a leg that is replaced was once
 * connected to it, so an inferred region keeps them all and explodes. Argument: ATTEMPTS.
 */
public class Rewiring {
    static final int TOWNS = 200;

    static class Town {
        int x, y;
        Leg onward;
    }

    static class Leg {
        final Town to;
        final int length;

        Leg(Town from, Town to) {
            this.to = to;
            length = Math.abs(from.x - to.x) + Math.abs(from.y - to.y);
        }
    }

    static int random = 1;

    static int below(int limit) {
        random = random * 1103515245 + 12345;
        return (random >>> 8) % limit;
    }

    /** Moves the town after `from` to just after `to`, and returns how much longer that makes the tour. */
    static int relocate(Town from, Town to) {
        Town moved = from.onward.to;
        int before = from.onward.length + moved.onward.length + to.onward.length;
        from.onward = new Leg(from, moved.onward.to);
        moved.onward = new Leg(moved, to.onward.to);
        to.onward = new Leg(to, moved);
        return from.onward.length + moved.onward.length + to.onward.length - before;
    }

    public static void main(String[] args) {
        int attempts = args.length > 0 ? Integer.parseInt(args[0]) : 20000;
        Town[] towns = new Town[TOWNS];
        for (int i = 0; i < TOWNS; i++) {
            towns[i] = new Town();
            towns[i].x = below(1000);
            towns[i].y = below(1000);
        }
        for (int i = 0; i < TOWNS; i++) {
            towns[i].onward = new Leg(towns[i], towns[(i + 1) % TOWNS]);
        }
        for (int i = 0; i < attempts; i++) {
            Town from = towns[below(TOWNS)], to = towns[below(TOWNS)];
            if (to != from && to != from.onward.to && relocate(from, to) > 0) {
                relocate(to, from);
            }
        }
        int length = 0;
        for (Town town : towns) {
            length += town.onward.length;
        }
        System.out.println("length after " + attempts + " attempts: " + length);
    }
}
