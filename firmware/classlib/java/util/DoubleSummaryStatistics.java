package java.util;

import java.util.function.DoubleConsumer;

/** The count, sum and extremes of some doubles. */
public class DoubleSummaryStatistics implements DoubleConsumer {
    private long count;
    private double sum;

    /** How much too large the sum is from rounding, as in the method of Kahan. */ private double excess;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    public DoubleSummaryStatistics() {}

    public void accept(double value) {
        count++;
        add(value);
        min = Math.min(min, value);
        max = Math.max(max, value);
    }

    public void combine(DoubleSummaryStatistics other) {
        count += other.count;
        add(other.getSum());
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
    }

    private void add(double value) {
        double term = value - excess;
        double total = sum + term;
        excess = Double.isFinite(total) ? total - sum - term : 0;
        sum = total;
    }

    public final long getCount() { return count; }
    public final double getSum() { return sum - excess; }
    public final double getMin() { return min; }
    public final double getMax() { return max; }
    public final double getAverage() { return count == 0 ? 0 : getSum() / count; }

    public String toString() {
        return String.format("DoubleSummaryStatistics{count=%d, sum=%f, min=%f, average=%f, max=%f}", count, getSum(),
                             min, getAverage(), max);
    }
}
