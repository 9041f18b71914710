package io.ifcegress.fire.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.fire.internal.network.Fire;
import org.junit.jupiter.api.Test;

class DesignFireTest {
    /** 14 MJ/kg at a completeness of 0.898, 0.0137 kg/(m² s), and 0.0045 m/s. */
    private static final FireLoad OFFICE = FireLoad.find("office").orElseThrow();

    private static final double W_PER_M2 = 0.898 * 14e6 * 0.0137;

    @Test
    void eachShapeBurnsTheAreaThatItHasReached() {
        assertBurns(DesignFire.circular(OFFICE), 200, Math.PI * 0.9 * 0.9);
        assertBurns(DesignFire.strip(OFFICE, 2), 200, 2 * 2 * 0.9);
        assertBurns(DesignFire.pool(OFFICE, 3), 200, 3);
        assertBurns(DesignFire.tSquared(OFFICE, 11.72), 300, 1.055e6 / W_PER_M2);
        assertBurns(DesignFire.tSquared(OFFICE, 11.72).peakingAt(W_PER_M2), 300, 1);
        assertBurns(DesignFire.circular(OFFICE), 2000, 50);
    }

    /** Half of 100 s × 1 MW, and then 1 MW for each further second. */
    @Test
    void aTableAndAPeakBurnTheirIntegrals() {
        double kgPerMj = 1e6 / OFFICE.releasedJPerKg();
        Growth table = DesignFire.tabulated(OFFICE, new double[] {0, 100}, new double[] {0, 1e6})
                .growth();
        assertThat(table.timeToBurnS(12.5 * kgPerMj)).isCloseTo(50, within(1e-9));
        assertThat(table.timeToBurnS(80 * kgPerMj)).isCloseTo(130, within(1e-9));
        // 100 t² reaches 1 MW at 100 s, having given a third of 100 MJ.
        Growth peaked = DesignFire.tSquared(OFFICE, 100).peakingAt(1e6).growth();
        assertThat(peaked.timeToBurnS((100.0 / 3 + 30) * kgPerMj)).isCloseTo(130, within(1e-9));
    }

    private static void assertBurns(DesignFire fire, double timeS, double areaM2) {
        Fire.Burning burning = fire.onFloor(50, 1).at(timeS);
        assertThat(burning.areaM2()).isCloseTo(areaM2, withinPercentage(0.3));
        assertThat(burning.heatReleaseW()).isCloseTo(areaM2 * W_PER_M2, withinPercentage(0.3));
    }
}
