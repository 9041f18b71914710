package io.ifcegress.routing.internal.flow;

import static io.ifcegress.routing.internal.flow.PathKind.DOOR;
import static io.ifcegress.routing.internal.flow.PathKind.LEVEL;
import static io.ifcegress.routing.internal.flow.PathKind.STAIR_DOWN;
import static io.ifcegress.routing.internal.flow.Scheme.OUTSIDE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every person covers 0.1 m², so a flow of q m/min through a width of c m is q c / 6 people a second. */
class IndividualFlowTest {
    private final List<Scheme.Section> sections = new ArrayList<>();
    private final List<Scheme.Leg> legs = new ArrayList<>();
    private final List<Scheme.Walker> walkers = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"0.01, 100", "0.1, 80", "0.15, 70", "0.6, 28", "0.9, 15", "2, 15"})
    void speedIsInterpolatedInTheTable(double density, double metresAMinute) {
        assertThat(60 * FlowLaw.of(LEVEL).speedMPerS(density)).isCloseTo(metresAMinute, within(1e-9));
    }

    @Test
    void aLoneWalkerNeverWaitsAtADoor() {
        int last = leg(section(LEVEL, 2, 10, DOOR, 0.7), 10, OUTSIDE);
        int stair = leg(section(PathKind.STAIR_UP, 1, 10, DOOR, 0.7), 10, last);
        crowd(section(LEVEL, 30, 40, DOOR, 0.7), 1, 40, 40, stair);
        // 50 m at 100 m/min and 10 m at 60 m/min.
        assertThat(lastOutS(run())).isCloseTo(30 + 10, within(1e-9));
    }

    @Test
    void aCrowdWalksAtTheSpeedOfItsDensity() {
        // 400 people on 100 m × 2 m make D = 0.2, and so 60 m/min.
        int corridor = section(LEVEL, 2, 100, LEVEL, 2);
        crowd(corridor, 400, 0, 100, OUTSIDE);
        Flow flow = run();
        // The last covers the 100 m within the crowd; the corridor's mouth thins only the last few metres.
        assertThat(lastOutS(flow)).isCloseTo(100, withinPercentage(2));
        assertThat(flow.queueS(corridor)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1.0, 6.25", "0.8, 5.5", "2.0, 8.5"})
    void aJammedDoorPassesTheJammedRateToTheLastPerson(double doorM, double intensity) {
        int room = section(LEVEL, 20, 10, DOOR, doorM);
        crowd(room, 300, 0, 5, OUTSIDE);
        Flow flow = run();
        double expectedS = 300 / (intensity * doorM / 6);
        assertThat(lastOutS(flow)).isCloseTo(expectedS, withinPercentage(2));
        assertThat(flow.queueS(room)).isCloseTo(expectedS, withinPercentage(2));
        assertThat(flow.longestJamS(299)).isEqualTo(flow.queueS(room));
    }

    /** A 1 m door passes 3.27 people a second at its peak, and 1.04 when jammed. */
    @ParameterizedTest
    @CsvSource({"3.2, false", "3.35, true", "4.5, true"})
    void aDoorJamsOnlyWhenDemandExceedsItsPeak(double peoplePerS, boolean jams) {
        int room = section(LEVEL, 50, 200, DOOR, 1);
        crowd(room, 300, 0, 300 / peoplePerS * 100 / 60, OUTSIDE);
        Flow flow = run();
        assertThat(flow.queueS(room) > 0).isEqualTo(jams);
        assertThat(lastOutS(flow)).isCloseTo(300 / (jams ? 6.25 / 6 : peoplePerS), withinPercentage(4));
    }

    @Test
    void flowsThatMergeJamAStairThatEitherAloneWouldNot() {
        // A jammed 1.6 m door passes 2.27 people a second. A 1 m stair takes 2.67 at its peak, and 1.2 when jammed.
        int stair = leg(section(STAIR_DOWN, 1, 10, STAIR_DOWN, 1), 10, OUTSIDE);
        int landing = section(LEVEL, 3, 3, STAIR_DOWN, 1);
        int across = leg(landing, 3, stair);
        crowd(section(LEVEL, 20, 10, DOOR, 1.6), 200, 0, 1, across);
        assertThat(run().queueS(landing)).isLessThan(15);

        crowd(section(LEVEL, 20, 10, DOOR, 1.6), 200, 0, 1, across);
        Flow flow = run();
        assertThat(lastOutS(flow)).isCloseTo(400 / 1.2 + 1.8 + 6, withinPercentage(2));
        assertThat(flow.leftS(199, 0)).as("the doors take turns").isCloseTo(flow.leftS(399, 0), within(2.0));
    }

    @Test
    void aFullSectionHoldsBackThoseBehindIt() {
        // The lobby's 4 m² hold 36 people. Its 0.8 m door is first reached after 1.5 s. It jams, and passes
        // 5.5 × 0.8 / 6 people a second.
        int lobby = leg(section(LEVEL, 2, 2, DOOR, 0.8), 2, OUTSIDE);
        crowd(section(LEVEL, 20, 10, DOOR, 2), 200, 0, 1, lobby);
        Flow flow = run();
        double perS = 5.5 * 0.8 / 6;
        assertThat(flow.leftS(199, 0)).isCloseTo(1.5 + (200 - 36) / perS, withinPercentage(2));
        assertThat(lastOutS(flow)).isCloseTo(1.5 + 200 / perS, withinPercentage(2));
    }

    @Test
    void aNarrowCorridorLimitsAWideDoor() {
        crowd(section(LEVEL, 1, 30, DOOR, 4), 270, 0, 30, OUTSIDE);
        // D = 0.9, so q is from 13.5 to 16.5 m/min on 1 m, and not the door's 8.5 or more on 4 m.
        assertThat(lastOutS(run())).isBetween(270 / (16.5 / 6), 270 / (13.5 / 6) + 1);
    }

    @Test
    void fullSectionsInARingStillEmpty() {
        int a = section(LEVEL, 1, 1, DOOR, 1);
        int b = section(LEVEL, 1, 1, DOOR, 1);
        crowd(a, 20, 0, 1, leg(b, 1, OUTSIDE));
        crowd(b, 20, 0, 1, leg(a, 1, OUTSIDE));
        assertThat(lastOutS(run())).isBetween(40 / 3.27, 120.0);
    }

    @Test
    void aProbeWaitsItsTurnAndDelaysNobody() {
        int room = section(LEVEL, 5, 10, DOOR, 1);
        crowd(room, 100, 0, 10, OUTSIDE);
        double withoutS = lastOutS(run());
        for (int i = 1; i <= 50; i++) {
            walkers.add(new Scheme.Walker(leg(room, i, OUTSIDE), Profile.ADULT, true));
        }
        Flow flow = run();
        assertThat(flow.outsideS(99)).isEqualTo(withoutS);
        assertThat(flow.outsideS(149)).isCloseTo(withoutS, within(1.0));
    }

    @Test
    void aCommonDelayAddsAndTheStepHardlyMatters() {
        int stair = leg(section(STAIR_DOWN, 1.2, 10, DOOR, 1), 10, OUTSIDE);
        crowd(section(LEVEL, 6, 12, STAIR_DOWN, 1.2), 120, 0, 12, stair);
        double plainS = lastOutS(run());
        double[] late = new double[120];
        Arrays.fill(late, 90.07);
        assertThat(lastOutS(IndividualFlow.STANDARD.run(scheme(), late))).isCloseTo(plainS + 90.07, within(1e-6));
        assertThat(lastOutS(new IndividualFlow(0.05).run(scheme(), new double[120])))
                .isCloseTo(plainS, within(2.0));
    }

    private int section(PathKind kind, double widthM, double lengthM, PathKind exit, double exitM) {
        sections.add(new Scheme.Section("s" + sections.size(), kind, lengthM, widthM, widthM * lengthM, exit, exitM));
        return sections.size() - 1;
    }

    private int leg(int section, double lengthM, int next) {
        legs.add(new Scheme.Leg(section, lengthM, next));
        return legs.size() - 1;
    }

    private void crowd(int section, int people, double nearM, double farM, int next) {
        for (int i = 1; i <= people; i++) {
            walkers.add(
                    new Scheme.Walker(leg(section, nearM + (farM - nearM) * i / people, next), Profile.ADULT, false));
        }
    }

    private Scheme scheme() {
        return new Scheme(sections, legs, walkers);
    }

    private Flow run() {
        return IndividualFlow.STANDARD.run(scheme(), new double[walkers.size()]);
    }

    private double lastOutS(Flow flow) {
        return IntStream.range(0, walkers.size())
                .mapToDouble(flow::outsideS)
                .max()
                .orElseThrow();
    }
}
