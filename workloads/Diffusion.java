/**
 * Heat spreading through a random graph. The graph is built once and there is no garbage, so inferred regions and a
 * collector hold the same memory. Argument: ROUNDS.
 */
public class Diffusion {
    static final int CELLS = 4000;
    static final int NEIGHBOURS = 4;

    static class Cell {
        final Cell[] neighbours = new Cell[NEIGHBOURS];
        int heat;

        void share() {
            int portion = heat / (2 * NEIGHBOURS);
            for (Cell neighbour : neighbours) {
                neighbour.heat += portion;
                heat -= portion;
            }
        }
    }

    static Cell[] build() {
        Cell[] cells = new Cell[CELLS];
        for (int i = 0; i < CELLS; i++) {
            cells[i] = new Cell();
        }
        int random = 1;
        for (Cell cell : cells) {
            for (int i = 0; i < NEIGHBOURS; i++) {
                random = random * 1103515245 + 12345;
                cell.neighbours[i] = cells[(random >>> 8) % CELLS];
            }
        }
        return cells;
    }

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 10;
        Cell[] cells = build();
        cells[0].heat = 1 << 30;
        for (int round = 0; round < rounds; round++) {
            for (Cell cell : cells) {
                cell.share();
            }
        }
        int warm = 0, hottest = 0;
        for (Cell cell : cells) {
            warm += cell.heat > 0 ? 1 : 0;
            hottest = Math.max(hottest, cell.heat);
        }
        System.out.println(warm + " cells are warm after " + rounds + " rounds; the hottest has " + hottest);
    }
}
