package io.ifcegress.assessment.internal.scheme;

import static io.ifcegress.assessment.internal.scheme.Schemes.segment;
import static io.ifcegress.assessment.internal.scheme.Schemes.segments;
import static io.ifcegress.settings.internal.Settings.FlowModel.ANALYTICAL;
import static io.ifcegress.settings.internal.Settings.FlowModel.INDIVIDUAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.settings.internal.Settings.FlowModel;
import java.util.EnumSet;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The standard cases of RiMEA, IMO MSC.1/Circ.1533 and NIST TN 1822 that need no plan. Order 382 fixes the free speeds
 * at 100 m/min, and 60 up a stair, so those stand in for the cases' own. The hydraulic model has other speeds, the same up as down, and tests of its own.
 */
class SchemeVerificationTest {
    /** RiMEA 1 to 3, IMO 1 to 3, NIST 2.1 and 2.2. The stochastic model gives the speed 3.09 σ below the mean. */
    @ParameterizedTest
    @CsvSource({
        "level, 40, 100, 5",
        "stairDown, 10, 100, 5",
        "stairUp, 10, 60, 2.5",
        "stairDown, 100, 100, 5",
        "stairUp, 100, 60, 2.5"
    })
    void onePersonKeepsTheFreeSpeed(String kind, double lengthM, double freeMPerMin, double sigma) {
        for (FlowModel model : EnumSet.complementOf(EnumSet.of(FlowModel.HYDRAULIC))) {
            double speed = freeMPerMin - (model == FlowModel.STOCHASTIC ? 3.09 * sigma : 0);
            assertThat(timeS(
                            model,
                            "name: a, kind: %s, length: %s, width: 2, people: 1, to: outside".formatted(kind, lengthM)))
                    .isCloseTo(60 * lengthM / speed, within(0.01));
        }
    }

    /** IMO 4, NIST 5.2. */
    @ParameterizedTest
    @EnumSource(FlowModel.class)
    void aDoorPassesAtMost133PeopleASecond(FlowModel model) {
        assertThat(100 / timeS(model, room("a", 8, 5, 100, 1, "outside"))).isLessThanOrEqualTo(1.33);
    }

    /** RiMEA 5, IMO 5, NIST 1.1. */
    @ParameterizedTest
    @EnumSource(FlowModel.class)
    void eachStartsAtTheirOwnTime(FlowModel model) {
        for (int person = 1; person <= 10; person++) {
            String starters = IntStream.rangeClosed(1, person)
                    .mapToObj(i -> "{count: 1, startTime: %d, distances: [0]}".formatted(10 * i))
                    .collect(Collectors.joining(", "));
            assertThat(segments(model, "name: a, length: 8, width: 5, to: outside, groups: [" + starters + "]")
                            .totalTime())
                    .isEqualTo(10 * person);
        }
        var delayed = segments(
                model,
                "name: a, length: 8, width: 5, exit: {width: 1}, to: outside, groups: [{count: 60, startTime: 77.7}]");
        assertThat(delayed.totalTime()).isCloseTo(delayed.movementTime() + 77.7, within(0.011));
    }

    /** RiMEA 7, IMO 7, NIST 2.4: of 100,000 speeds drawn from the order's distribution, 0.999 give no longer a time. */
    @Test
    void theStochasticTimeIsTheQuantileOfTheSpeeds() {
        double timeS = timeS(FlowModel.STOCHASTIC, "name: a, length: 100, width: 2, people: 1, to: outside");
        var random = new Random(7);
        long slower = IntStream.range(0, 100_000)
                .filter(i -> 6000 / (100 + 5 * random.nextGaussian()) > timeS)
                .count();
        assertThat(slower).isBetween(70L, 130L);
    }

    /** IMO 11, NIST 5.1. The room's door passes 17 m²/min, and the stair at most 11 × 1.5. */
    @ParameterizedTest
    @EnumSource(FlowModel.class)
    void queuesStandAtTheRoomsExitAndAtTheStair(FlowModel model) {
        var result = segments(
                model,
                room("room", 8, 5, 150, 2, "corridor"),
                "name: corridor, length: 12, width: 2, to: stair",
                "name: stair, kind: stairUp, length: 5, width: 1.5, to: outside");
        assertThat(segment(result, "room").queueTime()).isPositive();
        assertThat(segment(result, "corridor").queueTime()).isPositive();
    }

    /** The same with the case's own 2 m stair, which by table P2.1 takes 22 m²/min, and so has no queue. */
    @Test
    void aStairAsWideAsAJammedDoorHoldsNobodyUp() {
        var result = segments(
                ANALYTICAL,
                room("room", 8, 5, 150, 2, "corridor"),
                "name: corridor, length: 12, width: 2, to: stair",
                "name: stair, kind: stairUp, length: 5, width: 2, to: outside");
        assertThat(segment(result, "room").queueTime()).isCloseTo(60 * 15 / 17.0, within(0.01));
        assertThat(segment(result, "corridor").queueTime()).isZero();
    }

    /** RiMEA 4, IMO 12, at a tenth of the length and a fifth of the width. The speeds are table P2.1's. */
    @ParameterizedTest
    @CsvSource({"0.5, 100", "1, 80", "2, 60", "3, 47", "4, 40", "5, 33", "6, 28", "9, 15"})
    void speedFallsWithDensity(double peoplePerM2, double tableMPerMin) {
        String corridor = "name: a, length: 100, width: 2, to: outside, people: " + Math.round(200 * peoplePerM2);
        assertThat(6000 / timeS(ANALYTICAL, corridor)).isCloseTo(tableMPerMin, withinPercentage(0.1));
        assertThat(6000 / timeS(INDIVIDUAL, corridor)).isBetween(0.8 * tableMPerMin, 1.02 * tableMPerMin);
    }

    /** RiMEA 12b to 12d. */
    @ParameterizedTest
    @EnumSource(FlowModel.class)
    void bottlenecks(FlowModel model) {
        String room = "name: room, length: 10, width: 10, people: 150, to: neck";
        assertThat(timeS(model, room, "name: neck, length: 5, width: 1, to: outside"))
                .isGreaterThan(timeS(model, room, "name: neck, length: 1, width: 1, to: outside"));
        var inSeries =
                segments(model, room("first", 10, 10, 150, 1, "second"), room("second", 10, 10, 0, 1, "outside"));
        assertThat(segment(inSeries, "first").queueTime()).isGreaterThan(120);
        assertThat(segment(inSeries, "second").queueTime()).isZero();
        assertThat(DoubleStream.of(1.2, 1.0, 0.8)
                        .map(doorM -> timeS(model, room("a", 10, 10, 150, doorM, "outside")))
                        .toArray())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    /** RiMEA 13, at a density under 0.6, above which table P2.1 itself has the two alike or up the faster. */
    @ParameterizedTest
    @EnumSource(value = FlowModel.class, mode = EnumSource.Mode.EXCLUDE, names = "HYDRAULIC")
    void downIsFasterThanUp(FlowModel model) {
        String stair = "name: stair, kind: %s, length: 20, width: 2, people: 80, to: outside";
        assertThat(timeS(model, stair.formatted("stairDown"))).isLessThan(timeS(model, stair.formatted("stairUp")));
        assertThat(segment(
                                segments(
                                        model,
                                        "name: room, length: 10, width: 10, people: 100, to: stair",
                                        "name: stair, kind: stairDown, length: 10, width: 2, to: outside"),
                                "room")
                        .queueTime())
                .isPositive();
    }

    /** NIST 2.10. */
    @ParameterizedTest
    @EnumSource(FlowModel.class)
    void aWheelchairSlowsTheFlow(FlowModel model) {
        String room =
                "name: room, length: 5, width: 4, people: 24, to: ramp, groups: [{count: 1, distances: [0], profile: %s}]";
        String ramp = "name: ramp, kind: rampUp, length: 2, width: 1.5, to: beyond";
        String beyond = room("beyond", 5, 4, 0, 1, "outside");
        assertThat(timeS(model, room.formatted("M4"), ramp, beyond))
                .isGreaterThan(timeS(model, room.formatted("M1"), ramp, beyond));
    }

    private static String room(String name, double lengthM, double widthM, int people, double doorM, String to) {
        return "name: %s, length: %s, width: %s, people: %d, exit: {width: %s}, to: %s"
                .formatted(name, lengthM, widthM, people, doorM, to);
    }

    private static double timeS(FlowModel model, String... scheme) {
        return segments(model, scheme).movementTime();
    }
}
