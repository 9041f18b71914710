package io.ifcegress.validation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.routing.internal.flow.HydraulicFlow;
import org.junit.jupiter.api.Test;

class HydraulicTest {
    /** The crowded walk is published with no boundary layer, and the Design Guide's example by another method. */
    @Test
    void theSfpeHandCalculationsHoldWithinFivePerCent() {
        assertThat(Trials.examples())
                .filteredOn(each ->
                        !each.name().startsWith("Crowded") && !each.name().startsWith("Fire Engineering"))
                .hasSize(7)
                .allSatisfy(each -> assertThat(each.trial().lastS(HydraulicFlow.STANDARD))
                        .as(each.name())
                        .isCloseTo(each.publishedS(), withinPercentage(5)));
    }

    @Test
    void aCrowdedWalkTakesTheTimeOfItsEffectiveWidth() {
        // 200 people at 1.3 × (5 − 0.4) a second.
        assertThat(Trials.examples().get(1).trial().lastS(HydraulicFlow.STANDARD))
                .isCloseTo(33.4, withinPercentage(1));
    }
}
