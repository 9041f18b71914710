package io.ifcegress.fire.internal.hazards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DosesTest {
    @Test
    void purserGivesTheValueOfFdsVerification() {
        assertThat(100 * Doses.gasesByPurser(new Sample.Gases(0.09772709, 0.03430594, 3241.86e-6)))
                .isCloseTo(0.5994, withinPercentage(0.1));
    }

    @Test
    void isoGivesTheHandCalculations() {
        assertThat(0.3 / Doses.gasesByIso(new Sample.Gases(0.2, 0.02, 1000e-6)))
                .isCloseTo(422.3, withinPercentage(0.1));
        assertThat(1 / Doses.heat(20, 5)).isCloseTo(33.6, withinPercentage(0.2));
    }

    @ParameterizedTest
    @CsvSource({"60, 810.1", "100, 142.6", "150, 35.9"})
    void convectedHeatGivesTheHandCalculations(double celsius, double seconds) {
        assertThat(0.3 / Doses.heat(celsius, 0)).isCloseTo(seconds, withinPercentage(0.2));
    }
}
