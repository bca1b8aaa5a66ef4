package java.util;

/** Counts days from 1970, by the Julian calendar until 4 October 1582 and the Gregorian from the next day, the 15th. */
final class Days {
    private static final long FIRST_GREGORIAN = -141_427;
    private static final int LAST_JULIAN_YEAR = 1582;

    private Days() {}
    static boolean isLeap(int year) {
        return year % 4 == 0 && (year <= LAST_JULIAN_YEAR || year % 100 != 0 || year % 400 == 0);
    }

    /** From 1 for Sunday. */
    static int weekday(long day) { return Math.floorMod(day + 4, 7) + 1; }

    /** The month counts from 0, and it and the day may be out of range. Year 0 is 1 BC. */
    static long of(int year, int month, int dayOfMonth) {
        int fromMarch = Math.floorMod(month - 2, 12); // so that a leap day ends its year
        int years = year + Math.floorDiv(month - 2, 12);
        long julian = 365L * years + (years >> 2) + (153 * fromMarch + 2) / 5 + dayOfMonth - 719_471;
        long gregorian = julian + 2 - Math.floorDiv(years, 100) + Math.floorDiv(years, 400);
        return gregorian >= FIRST_GREGORIAN ? gregorian : julian;
    }

    static int yearOf(long day) {
        int year = 1970 + (int)Math.floor(day / (day < FIRST_GREGORIAN ? 365.25 : 365.2425)) + 1;
        while (of(year, 0, 1) > day) {
            year--;
        }
        return year;
    }

    static int monthOf(int year, long day) {
        int month = Math.min((int)(day - of(year, 0, 1)) / 28 + 1, 11);
        while (of(year, month, 1) > day) {
            month--;
        }
        return month;
    }

    static int dayOfMonth(int year, int month, long day) {
        int count = (int)(day - of(year, month, 1)) + 1;
        return year == LAST_JULIAN_YEAR && month == Calendar.OCTOBER && day >= FIRST_GREGORIAN ? count + 10 : count;
    }

    static int monthLength(int year, int month) { return month == 1 ? (isLeap(year) ? 29 : 28) : 31 - month % 7 % 2; }
}
