package io.ifcegress.routing.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.geometry.internal.model.Stair;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HydraulicFlowTest {
    private static Scheme.Section door(double widthM, Scheme.Details details) {
        return new Scheme.Section("s", PathKind.LEVEL, 1, 10, 1000, PathKind.DOOR, widthM, details);
    }

    /** So many people stand at the exit of each section. */
    private static double lastS(FlowModel model, int people, Scheme.Section... sections) {
        List<Scheme.Leg> legs = IntStream.range(0, sections.length)
                .mapToObj(i -> new Scheme.Leg(i, 0, Scheme.OUTSIDE))
                .toList();
        List<Scheme.Walker> walkers = IntStream.range(0, people * sections.length)
                .mapToObj(i -> new Scheme.Walker(i % sections.length, Profile.ADULT, false))
                .toList();
        Flow flow = model.run(new Scheme(List.of(sections), legs, walkers), new double[walkers.size()]);
        return IntStream.range(0, walkers.size())
                .mapToDouble(flow::outsideS)
                .max()
                .orElseThrow();
    }

    @Test
    void aSelfClosingLeafPassesFiftyAMinute() {
        assertThat(lastS(
                        HydraulicFlow.STANDARD,
                        101,
                        door(1.2, new Scheme.Details(Stair.Build.UNKNOWN, 1, Scheme.OUTSIDE))))
                .isCloseTo(120, within(0.01));
        assertThat(lastS(HydraulicFlow.STANDARD, 101, door(1.2, Scheme.Details.NONE)))
                .isCloseTo(100 / (1.3 * 0.9), within(0.01));
    }

    @Test
    void stepsAndHandrailsSetAStairsFlow() {
        var steps = new Stair.Build(0.191, 0.254, 0, 1.2, 12, () -> 3, () -> 0.2);
        var flight = new Scheme.Section(
                "s",
                PathKind.STAIR_DOWN,
                1,
                1.2,
                1000,
                PathKind.STAIR_DOWN,
                1.2,
                new Scheme.Details(steps, 0, Scheme.OUTSIDE));
        // The table's 0.94 a second for each metre, over 1.2 − 0.2 − 0.18.
        assertThat(lastS(HydraulicFlow.STANDARD, 101, flight)).isCloseTo(100 / (0.94 * 0.82), withinPercentage(1));
    }

    @Test
    void twoStreamsShareADoor() {
        for (FlowModel model : List.of(HydraulicFlow.STANDARD, IndividualFlow.STANDARD)) {
            double oneWayS = lastS(model, 200, door(1, Scheme.Details.NONE));
            double twoWayS = lastS(
                    model,
                    100,
                    door(1, new Scheme.Details(Stair.Build.UNKNOWN, 0, 1)),
                    door(1, new Scheme.Details(Stair.Build.UNKNOWN, 0, 0)));
            // Balanced streams pass 0.94 of the one-way flow together.
            assertThat(twoWayS).isCloseTo(oneWayS / 0.94, withinPercentage(3));
        }
    }
}
