package io.ifcegress.risk.internal.safeegress;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.fire.internal.design.DesignFire;
import io.ifcegress.fire.internal.design.FireLoad;
import io.ifcegress.fire.internal.hazards.Doses;
import io.ifcegress.fire.internal.hazards.Sample;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** A way to compare available with required time: its fires, its people's delays, and its cases. */
public enum EgressMethod {
    /** New Zealand's Verification Method C/VM2. */
    CVM2,
    /** PD 7974-6, with the fires of EN 1991-1-2, annex E. It gives no yields, so those of C/VM2 stand in. */
    PD7974;

    /** For 20 MJ/kg released, 250 kW/m², and a soot yield of 0.07 at 8,700 m²/kg. */
    private static final FireLoad WELL_AIRED = load(0.07, 0.04, 1.5);

    /** The carbon of the further soot and CO no longer makes CO₂. */
    private static final FireLoad STARVED = load(0.14, 0.40, 0.68);

    /** A store that is higher than this can stack goods over 3 m. */
    private static final double HIGH_STORE_M = 4;

    /** The fire's size is bounded by its peak and by air, and not by the floor. */
    private static final double ANY_FLOOR = 1000;

    private static final Set<SpaceUse> FAST = EnumSet.of(
            SpaceUse.LIBRARY,
            SpaceUse.RETAIL,
            SpaceUse.ASSEMBLY,
            SpaceUse.EXHIBITION,
            SpaceUse.STORAGE,
            SpaceUse.WORKSHOP);

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    DesignFire fireIn(Space room) {
        boolean highStore = room.use() == SpaceUse.STORAGE && room.heightM() > HIGH_STORE_M;
        double growthS = FAST.contains(room.use()) ? 150 : 300;
        double wattsPerS2 = highStore
                ? 188
                : this == PD7974 ? 1e6 / (growthS * growthS) : room.use() == SpaceUse.PARKING ? 11.7 : 46.9;
        return DesignFire.tSquared(WELL_AIRED, wattsPerS2)
                .peakingAt(highStore ? 50e6 : 20e6)
                .placed(ANY_FLOOR, 0)
                .starvingAs(STARVED);
    }

    double gasDosePerS(Sample.Gases gases) {
        return this == CVM2 ? Doses.gasesByIso(gases) : Doses.gasesByPurser(gases);
    }

    /** A row of the table, by the word for its occupants. */
    public static Table.Row delays(String occupants) {
        return Table.read(EgressMethod.class, "pre-movement.tsv").stream()
                .filter(row -> row.text("occupants").equals(occupants))
                .findFirst()
                .orElseThrow();
    }

    private static FireLoad load(double soot, double co, double co2) {
        return new FireLoad("design", "C/VM2", 20, 0, 0.0125, 8700 * soot, 1.5, co2, co, 0).burningTo(1);
    }
}
