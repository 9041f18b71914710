package io.ifcegress.fire.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.fire.internal.hazards.CriticalTimes;
import io.ifcegress.fire.internal.hazards.Hazard;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

class AnalyticalFireTest {
    /** Three constructed rooms, whose times were confirmed by integrating the room's balances. */
    @ParameterizedTest
    @CsvSource({
        "100, 3, 10, office,    0, 161.87, 159.22, 156.00, Infinity, 363.91,   139.52,   HCL",
        "300, 4, 20, furniture, 0, 164.15, 71.21,  164.69, Infinity, Infinity, 105.78,   VISIBILITY",
        "300, 4, 20, cloakroom, 2, 136.18, 91.73,  127.20, Infinity, 337.37,   Infinity, VISIBILITY"
    })
    void criticalTimesMatchTheWorkedExample(
            double areaM2,
            double heightM,
            double sightM,
            String name,
            double stripM,
            double temperature,
            double visibility,
            double oxygen,
            double co2,
            double co,
            double hcl,
            Hazard governing) {
        FireLoad load = FireLoad.find(name).orElseThrow();
        CriticalTimes times = AnalyticalFire.criticalTimes(
                new FireRoom(areaM2, heightM, sightM, FireRoom.Fit.WITHIN),
                stripM > 0 ? DesignFire.strip(load, stripM) : DesignFire.circular(load));
        assertThat(Stream.of(Hazard.values()).limit(6).mapToDouble(times::timeS).toArray())
                .containsExactly(new double[] {temperature, visibility, oxygen, co2, co, hcl}, within(0.01));
        assertThat(times.governing()).isEqualTo(governing);
    }

    @ParameterizedTest
    @CsvSource({
        "10, 10, 3, WITHIN, 3, 10",
        "30, 20, 9, TOO_TALL, 6, 20",
        "18, 2, 3, OUT_OF_PROPORTION, 3, 18",
        "5, 4, 0, NO_HEIGHT, 2.5, 5"
    })
    void aRoomIsMeasuredAgainstTheFormulasRange(
            double lengthM, double widthM, double heightM, FireRoom.Fit fit, double usedHeightM, double sightM) {
        var floor = (Polygon) new GeometryFactory().toGeometry(new Envelope(0, lengthM, 0, widthM));
        FireRoom room = FireRoom.of(new Space(
                "",
                "",
                "",
                0,
                floor,
                floor,
                0,
                heightM,
                SpaceUse.OFFICE,
                Space.Occupancy.NOT_GIVEN,
                false,
                false,
                null));
        assertThat(room).isEqualTo(new FireRoom(lengthM * widthM, usedHeightM, sightM, fit));
    }

    @Test
    void everyUseHasALoadThatBlocksARoomInMinutes() {
        for (SpaceUse use : SpaceUse.values()) {
            var fire = DesignFire.circular(FireLoad.usualFor(use));
            assertThat(AnalyticalFire.criticalTimes(new FireRoom(100, 3, 10, FireRoom.Fit.WITHIN), fire)
                            .blockingTimeS())
                    .as(use.key())
                    .isBetween(30.0, 300.0);
        }
    }
}
