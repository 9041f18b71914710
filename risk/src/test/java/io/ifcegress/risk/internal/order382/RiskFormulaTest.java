package io.ifcegress.risk.internal.order382;

import static io.ifcegress.risk.internal.method.Safeguard.ALARM;
import static io.ifcegress.risk.internal.method.Safeguard.ESCAPE_ROUTES;
import static io.ifcegress.risk.internal.method.Safeguard.FIRE_STATION;
import static io.ifcegress.risk.internal.method.Safeguard.RESCUE_AIDS;
import static io.ifcegress.risk.internal.method.Safeguard.SMOKE_CONTROL;
import static io.ifcegress.risk.internal.method.Safeguard.SUPPRESSION;
import static io.ifcegress.risk.internal.method.Safeguard.WARNING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiskFormulaTest {
    private static final Order382Formula CAR_PARK =
            new Order382Formula(false, 0.04, 12, Set.of(SUPPRESSION, ALARM, WARNING, SMOKE_CONTROL));

    @Test
    void theCarParkOfTheGuideToTheOrder() {
        assertThat(CAR_PARK.protection()).isCloseTo(0.8704, within(1e-12));
        assertThat(CAR_PARK.individual(0.999)).isCloseTo(2.592e-7, withinPercentage(1e-6));
    }

    @Test
    void theTeachingCase() {
        var formula = new Order382Formula(false, 0.04, 12, Set.of(SUPPRESSION, ALARM, WARNING));
        assertThat(formula.protection()).isCloseTo(0.64, within(1e-12));
        assertThat(formula.individual(0.999)).isCloseTo(7.2e-7, withinPercentage(1e-6));
    }

    @Test
    void theCarParkWithALateStart() {
        double probability = Order382.METHOD.criteria().evacuationProbability(120, 90, 240, 0);
        assertThat(probability).isCloseTo(0.7992, within(1e-12));
        assertThat(CAR_PARK.individual(probability)).isCloseTo(5.2047e-5, within(1e-9));
    }

    @Test
    void aBlockOfFlatsGoesByTheHeadCount() {
        var flats =
                new Order382Formula(true, 2.6e-2, 24, Set.of(ALARM, WARNING, FIRE_STATION, RESCUE_AIDS, ESCAPE_ROUTES));
        assertThat(flats.rescue()).isCloseTo(0.9991, within(1e-12));
        assertThat(flats.individual(Order382.METHOD.criteria().evacuationProbability(100, 0)))
                .isCloseTo(2.34e-8, withinPercentage(1e-6));
        assertThat(flats.individual(Order382.METHOD.criteria().evacuationProbability(100, 10)))
                .isCloseTo(2.3611e-6, within(1e-10));
    }

    /** 0.8 t_бл is 200 s. */
    @ParameterizedTest
    @CsvSource({"110, 90, 360, 0.999", "155, 90, 0, 0.4995", "200, 0, 0, 0", "10, 10, 361, 0"})
    void theThreeBranchesOfTheEvacuationProbability(
            double movementS, double startS, double congestionS, double expected) {
        assertThat(Order382.METHOD.criteria().evacuationProbability(movementS, startS, 250, congestionS))
                .isCloseTo(expected, within(1e-12));
    }

    @Test
    void withNoAlarmTheOtherSystemsEarnNothing() {
        assertThat(new Order382Formula(false, 0.04, 12, Set.of(WARNING, SMOKE_CONTROL)).protection())
                .isZero();
    }

    @Test
    void aClassWithNoStatisticsTakesTheGeneralFrequency() {
        assertThat(FireFrequency.of("F4.1", null).perYear()).isEqualTo(1.16e-2);
        assertThat(FireFrequency.of("F4.3", null).perYear()).isEqualTo(4e-2);
    }
}
