package java.util;

import java.io.Serializable;
import pjsim.internal.Machine;

/** A moment, and its date and time of day in a zone. GregorianCalendar is the only kind. */
public abstract class Calendar implements Serializable, Cloneable, Comparable<Calendar> {
    public static final int ERA = 0;
    public static final int YEAR = 1;
    public static final int MONTH = 2;
    public static final int WEEK_OF_YEAR = 3;
    public static final int WEEK_OF_MONTH = 4;
    public static final int DAY_OF_MONTH = 5;
    public static final int DAY_OF_YEAR = 6;
    public static final int DAY_OF_WEEK = 7;
    public static final int DAY_OF_WEEK_IN_MONTH = 8;
    public static final int AM_PM = 9;
    public static final int HOUR = 10;
    public static final int HOUR_OF_DAY = 11;
    public static final int MINUTE = 12;
    public static final int SECOND = 13;
    public static final int MILLISECOND = 14;
    public static final int ZONE_OFFSET = 15;
    public static final int DST_OFFSET = 16;
    public static final int FIELD_COUNT = 17;
    public static final int DATE = DAY_OF_MONTH;

    public static final int SUNDAY = 1;
    public static final int MONDAY = 2;
    public static final int TUESDAY = 3;
    public static final int WEDNESDAY = 4;
    public static final int THURSDAY = 5;
    public static final int FRIDAY = 6;
    public static final int SATURDAY = 7;

    public static final int JANUARY = 0;
    public static final int FEBRUARY = 1;
    public static final int MARCH = 2;
    public static final int APRIL = 3;
    public static final int MAY = 4;
    public static final int JUNE = 5;
    public static final int JULY = 6;
    public static final int AUGUST = 7;
    public static final int SEPTEMBER = 8;
    public static final int OCTOBER = 9;
    public static final int NOVEMBER = 10;
    public static final int DECEMBER = 11;

    public static final int AM = 0;
    public static final int PM = 1;

    private static final int HOUR_MILLIS = 3_600_000;
    private static final long DAY_MILLIS = 24 * HOUR_MILLIS;

    private int[] values = new int[FIELD_COUNT];
    private long millis;
    /** A bit for each field that has been set since `millis` was worked out. */
    private int changed;
    /** The fields from which the day and the hour will be worked out: whichever were set last. */
    private int dayField = DAY_OF_MONTH;
    private int hourField = HOUR_OF_DAY;
    private TimeZone zone;
    private boolean isLenient = true;
    private int firstWeekday = SUNDAY;
    private int leastFirstWeek = 1;

    Calendar(TimeZone zone, Locale locale, long millis) {
        Locale.pjsim$requireEnglish(locale);
        if (locale.equals(Locale.UK)) {
            firstWeekday = MONDAY;
            leastFirstWeek = 4;
        }
        this.zone = zone;
        split(millis);
    }

    public static Calendar getInstance() { return new GregorianCalendar(); }
    public static Calendar getInstance(TimeZone zone) { return new GregorianCalendar(zone); }
    public static Calendar getInstance(Locale locale) { return new GregorianCalendar(locale); }
    public static Calendar getInstance(TimeZone zone, Locale locale) { return new GregorianCalendar(zone, locale); }
    public final Date getTime() { return new Date(getTimeInMillis()); }
    public final void setTime(Date date) { setTimeInMillis(date.getTime()); }
    public void setTimeInMillis(long moment) { split(moment); }
    public final void clear() {
        split(-zone.getRawOffset());
        changed = 1 << DST_OFFSET;
    }
    public TimeZone getTimeZone() { return zone; }
    public boolean isLenient() { return isLenient; }
    public void setLenient(boolean lenient) { isLenient = lenient; }
    public int getFirstDayOfWeek() { return firstWeekday; }
    public int getMinimalDaysInFirstWeek() { return leastFirstWeek; }
    public int compareTo(Calendar other) { return Long.compare(getTimeInMillis(), other.getTimeInMillis()); }
    public boolean before(Object other) { return other instanceof Calendar calendar && compareTo(calendar) < 0; }
    public boolean after(Object other) { return other instanceof Calendar calendar && compareTo(calendar) > 0; }
    public int hashCode() { return Long.hashCode(getTimeInMillis()); }
    public String toString() {
        return getClass().getName() + "[time=" + getTimeInMillis() + ",zone=" + zone.getID() + "]";
    }

    public boolean equals(Object object) {
        return object instanceof Calendar other && compareTo(other) == 0 && zone.equals(other.zone) &&
            isLenient == other.isLenient && firstWeekday == other.firstWeekday &&
            leastFirstWeek == other.leastFirstWeek;
    }

    public Object clone() {
        Calendar copy = (Calendar)Machine.copy(this);
        copy.values = values.clone();
        return copy;
    }

    public void setTimeZone(TimeZone value) {
        zone = value;
        refresh();
    }

    public void setFirstDayOfWeek(int weekday) {
        firstWeekday = weekday;
        refresh();
    }

    public void setMinimalDaysInFirstWeek(int days) {
        leastFirstWeek = days;
        refresh();
    }

    private void refresh() {
        if (changed == 0) {
            split(millis);
        }
    }

    public int get(int field) {
        getTimeInMillis();
        return values[field];
    }

    public void set(int field, int value) {
        values[field] = value;
        changed |= 1 << field;
        if (field == DAY_OF_WEEK) {
            dayField = dayField == DAY_OF_MONTH || dayField == DAY_OF_YEAR ? WEEK_OF_MONTH : dayField;
        } else if (field >= WEEK_OF_YEAR && field <= DAY_OF_WEEK_IN_MONTH) {
            dayField = field;
        } else if (field >= AM_PM && field <= HOUR_OF_DAY) {
            hourField = field;
        }
    }

    public final void set(int year, int month, int day) {
        set(YEAR, year);
        set(MONTH, month);
        set(DAY_OF_MONTH, day);
    }

    public final void set(int year, int month, int day, int hour, int minute) {
        set(year, month, day);
        set(HOUR_OF_DAY, hour);
        set(MINUTE, minute);
    }

    public final void set(int year, int month, int day, int hour, int minute, int second) {
        set(year, month, day, hour, minute);
        set(SECOND, second);
    }

    private int year() { return values[ERA] == 0 ? 1 - values[YEAR] : values[YEAR]; }

    /** Where week 1 of the month or year that starts on this day begins. */
    private long firstWeek(long start) {
        int before = Math.floorMod(Days.weekday(start) - firstWeekday, 7);
        return start - before + (7 - before < leastFirstWeek ? 7 : 0);
    }

    private long day() {
        long month = Days.of(year(), values[MONTH], 1);
        int weekday = values[DAY_OF_WEEK];
        int count = values[dayField];
        switch (dayField) {
        case DAY_OF_MONTH:
            return Days.of(year(), values[MONTH], count);
        case DAY_OF_YEAR:
            return Days.of(year(), JANUARY, 1) + count - 1;
        case DAY_OF_WEEK_IN_MONTH:
            long start = count >= 0 ? month + 7L * (count - 1) : Days.of(year(), values[MONTH] + 1, 1) + 7L * count;
            return start + Math.floorMod(weekday - Days.weekday(start), 7);
        default:
            return firstWeek(dayField == WEEK_OF_YEAR ? Days.of(year(), JANUARY, 1) : month) + 7L * (count - 1) +
                Math.floorMod(weekday - firstWeekday, 7);
        }
    }

    public long getTimeInMillis() {
        if (changed != 0) {
            long hour = hourField == HOUR_OF_DAY ? values[HOUR_OF_DAY] : values[HOUR] + 12L * values[AM_PM];
            int offset = (changed & 1 << ZONE_OFFSET) != 0 ? values[ZONE_OFFSET] : zone.getRawOffset();
            int[] wanted = isLenient ? null : values.clone();
            int checked = changed & (1 << ZONE_OFFSET) - 1;
            split(day() * DAY_MILLIS + ((hour * 60 + values[MINUTE]) * 60 + values[SECOND]) * 1000 +
                  values[MILLISECOND] - offset - values[DST_OFFSET]);
            for (int field = 0; !isLenient && offset == zone.getRawOffset() && field < FIELD_COUNT; field++) {
                if ((checked & 1 << field) != 0 && wanted[field] != values[field]) {
                    throw new IllegalArgumentException("field " + field + " is out of range");
                }
            }
        }
        return millis;
    }

    private void split(long moment) {
        millis = moment;
        changed = 0;
        dayField = DAY_OF_MONTH;
        hourField = HOUR_OF_DAY;
        long day = Math.floorDiv(moment + zone.getRawOffset(), DAY_MILLIS);
        int time = (int)(moment + zone.getRawOffset() - day * DAY_MILLIS);
        int year = Days.yearOf(day);
        int month = Days.monthOf(year, day);
        long monthStart = Days.of(year, month, 1);
        long yearStart = Days.of(year, JANUARY, 1);
        long weeksStart = firstWeek(Days.of(year + 1, JANUARY, 1));
        weeksStart = day >= weeksStart
                         ? weeksStart
                         : firstWeek(day >= firstWeek(yearStart) ? yearStart : Days.of(year - 1, JANUARY, 1));
        values[ERA] = year > 0 ? 1 : 0;
        values[YEAR] = year > 0 ? year : 1 - year;
        values[MONTH] = month;
        values[WEEK_OF_YEAR] = (int)(day - weeksStart) / 7 + 1;
        values[WEEK_OF_MONTH] = Math.floorDiv((int)(day - firstWeek(monthStart)), 7) + 1;
        values[DAY_OF_MONTH] = Days.dayOfMonth(year, month, day);
        values[DAY_OF_YEAR] = (int)(day - yearStart) + 1;
        values[DAY_OF_WEEK] = Days.weekday(day);
        values[DAY_OF_WEEK_IN_MONTH] = (int)(day - monthStart) / 7 + 1;
        values[HOUR_OF_DAY] = time / HOUR_MILLIS;
        values[AM_PM] = values[HOUR_OF_DAY] / 12;
        values[HOUR] = values[HOUR_OF_DAY] % 12;
        values[MINUTE] = time / 60_000 % 60;
        values[SECOND] = time / 1000 % 60;
        values[MILLISECOND] = time % 1000;
        values[ZONE_OFFSET] = zone.getRawOffset();
        values[DST_OFFSET] = 0;
    }

    public void add(int field, int amount) {
        long moment = getTimeInMillis();
        if (field == YEAR || field == MONTH) {
            int months = year() * 12 + values[MONTH] +
                         (field == MONTH     ? amount
                          : values[ERA] == 0 ? -12 * amount
                                             : 12 * amount);
            int year = Math.floorDiv(months, 12);
            int month = Math.floorMod(months, 12);
            long day = Days.of(year, month, Math.min(values[DAY_OF_MONTH], Days.monthLength(year, month)));
            split(moment + (day - day()) * DAY_MILLIS);
            return;
        }
        split(moment + amount * switch (field) {
            case WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH -> 7 * DAY_MILLIS;
            case DAY_OF_MONTH, DAY_OF_YEAR, DAY_OF_WEEK -> DAY_MILLIS;
            case AM_PM -> DAY_MILLIS / 2;
            case HOUR, HOUR_OF_DAY -> HOUR_MILLIS;
            case MINUTE -> 60_000;
            case SECOND -> 1000;
            case MILLISECOND -> 1;
            default -> throw new IllegalArgumentException();
        });
    }

    public int getActualMaximum(int field) {
        getTimeInMillis();
        return switch (field) {
            case DAY_OF_MONTH -> Days.monthLength(year(), values[MONTH]);
            case DAY_OF_YEAR -> (int)(Days.of(year() + 1, JANUARY, 1) - Days.of(year(), JANUARY, 1));
            case ERA, AM_PM -> 1;
            case MONTH, HOUR -> 11;
            case DAY_OF_WEEK -> 7;
            case HOUR_OF_DAY -> 23;
            case MINUTE, SECOND -> 59;
            case MILLISECOND -> 999;
            default -> throw new UnsupportedOperationException("pjsim does not work out the maximum of field " + field);
        };
    }
}
