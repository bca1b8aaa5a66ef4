package battery;

/** Static fields by number, so that each case of a round has one to itself. */
final class Statics {
    static final int COUNT = 16;

    private static Object s0, s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15;

    private Statics() {}

    static void put(int number, Object value) {
        switch (number) {
        case 0 -> s0 = value;
        case 1 -> s1 = value;
        case 2 -> s2 = value;
        case 3 -> s3 = value;
        case 4 -> s4 = value;
        case 5 -> s5 = value;
        case 6 -> s6 = value;
        case 7 -> s7 = value;
        case 8 -> s8 = value;
        case 9 -> s9 = value;
        case 10 -> s10 = value;
        case 11 -> s11 = value;
        case 12 -> s12 = value;
        case 13 -> s13 = value;
        case 14 -> s14 = value;
        default -> s15 = value;
        }
    }

    static Object get(int number) {
        return switch (number) {
            case 0 -> s0;
            case 1 -> s1;
            case 2 -> s2;
            case 3 -> s3;
            case 4 -> s4;
            case 5 -> s5;
            case 6 -> s6;
            case 7 -> s7;
            case 8 -> s8;
            case 9 -> s9;
            case 10 -> s10;
            case 11 -> s11;
            case 12 -> s12;
            case 13 -> s13;
            case 14 -> s14;
            default -> s15;
        };
    }
}
