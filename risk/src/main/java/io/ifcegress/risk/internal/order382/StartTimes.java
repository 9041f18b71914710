package io.ifcegress.risk.internal.order382;

import io.ifcegress.core.internal.tables.Table;
import java.util.List;

/** t_нэ, the time from ignition until people set off: Order 382, appendix 5. All of it is recalled. */
public final class StartTimes {
    private static final List<Table.Row> ROWS = Table.read(StartTimes.class, "start-times.tsv");

    private StartTimes() {}

    /** The warning type is 1 to 5, or 0 for none. The class is written as in {@code F4.3}. */
    public static double elsewhereS(String buildingClass, int warningType) {
        String column = warningType == 0 ? "none" : warningType <= 2 ? "simple" : "voice";
        return 60
                * ROWS.stream()
                        .filter(row -> buildingClass.startsWith(row.text("class")))
                        .findFirst()
                        .orElseThrow()
                        .number(column);
    }

    /**
     * By Order 1140, at second hand: detection, 20 s of the detector's inertia, and 60 s to get ready in class F1 or 30 s
     * in others, up to table P4.1's 6 or 3 minutes. What holds with no alarm is not known, so Order 382's figure is kept.
     */
    public static double byOrder1140S(String buildingClass, boolean alarmed, double detectionS) {
        boolean asleep = buildingClass.startsWith("F1");
        return alarmed
                ? Math.min(detectionS + 20 + (asleep ? 60 : 30), asleep ? 360 : 180)
                : elsewhereS(buildingClass, 0);
    }

    /** Those in the fire room see the fire, and are never later than the others. */
    public static double inFireRoomS(double areaM2, double elsewhereS) {
        return Math.min(elsewhereS, 5 + 0.01 * areaM2);
    }
}
