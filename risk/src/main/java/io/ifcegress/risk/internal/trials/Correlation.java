package io.ifcegress.risk.internal.trials;

/** The sums from which Pearson's coefficient follows. */
public record Correlation(int count, double x, double y, double xx, double yy, double xy) {
    static final Correlation NONE = new Correlation(0, 0, 0, 0, 0, 0);

    /** A variance below this share of the mean square is rounding. */
    private static final double NOISE = 1e-10;

    Correlation plus(double nextX, double nextY) {
        return new Correlation(
                count + 1, x + nextX, y + nextY, xx + nextX * nextX, yy + nextY * nextY, xy + nextX * nextY);
    }

    /** 0 if either does not vary. */
    public double coefficient() {
        double spreadX = count * xx - x * x;
        double spreadY = count * yy - y * y;
        return spreadX > NOISE * count * xx && spreadY > NOISE * count * yy
                ? (count * xy - x * y) / Math.sqrt(spreadX * spreadY)
                : 0;
    }
}
