package java.sql;

import java.util.Calendar;
import java.util.GregorianCalendar;

/** JDBC's way of writing dates and times: 2001-02-03 04:05:06. */
final class Escapes {
    private Escapes() {}

    /** Three numbers with a separator between them. */
    static int[] parse(String text, String separator) {
        String[] parts = text == null ? new String[0] : text.split(separator, -1);
        if (parts.length != 3) {
            throw new IllegalArgumentException();
        }
        return new int[] {Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), Integer.parseInt(parts[2])};
    }

    static int[] parseDate(String text) {
        int[] date = parse(text, "-");
        if (text.indexOf('-') != 4 || text.length() > 10 || date[1] < 1 || date[1] > 12 || date[2] < 1 ||
            date[2] > 31) {
            throw new IllegalArgumentException();
        }
        return date;
    }

    static long millis(int[] date, int[] time) {
        return new GregorianCalendar(date[0], date[1] - 1, date[2], time[0], time[1], time[2]).getTimeInMillis();
    }

    private static Calendar calendar(long millis) {
        Calendar calendar = new GregorianCalendar();
        calendar.setTimeInMillis(millis);
        return calendar;
    }

    static String digits(int value, int count) { return Integer.toString(1_000_000_000 + value).substring(10 - count); }

    static String date(long millis) {
        Calendar day = calendar(millis);
        return digits(day.get(Calendar.YEAR), 4) + "-" + digits(day.get(Calendar.MONTH) + 1, 2) + "-" +
            digits(day.get(Calendar.DAY_OF_MONTH), 2);
    }

    static String time(long millis) {
        Calendar time = calendar(millis);
        return digits(time.get(Calendar.HOUR_OF_DAY), 2) + ":" + digits(time.get(Calendar.MINUTE), 2) + ":" +
            digits(time.get(Calendar.SECOND), 2);
    }
}
