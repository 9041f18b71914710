package io.ifcegress.assessment.internal.scheme;

import static io.ifcegress.assessment.internal.scheme.Schemes.run;
import static io.ifcegress.assessment.internal.scheme.Schemes.segment;
import static io.ifcegress.assessment.internal.scheme.Schemes.segments;
import static io.ifcegress.settings.internal.Settings.FlowModel.ANALYTICAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.assessment.SegmentResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published calculations by the analytical model. Where their authors depart from the order, it is worked by hand. */
class WorkedExamplesTest {
    /** The reference series of the program EvacuationPy. */
    @ParameterizedTest
    @CsvSource({
        "0.1, 15.0",
        "0.2, 20.0",
        "0.3, 25.5",
        "0.4, 30.0",
        "0.5, 36.4",
        "0.6, 42.9",
        "0.7, 52.2",
        "0.8, 63.2",
        "0.9, 80.0"
    })
    void aCorridorAtNineDensities(double density, double publishedS) {
        var result = segments(
                ANALYTICAL, "name: a, length: 20, width: 2, to: outside, people: " + Math.round(400 * density));
        assertThat(result.movementTime()).isCloseTo(publishedS, within(0.05));
    }

    @Test
    void roomCorridorAndStair() {
        var result = segments(
                ANALYTICAL,
                "name: 1, length: 4.2, width: 1.8, people: 20, to: 2",
                "name: 2, kind: door, width: 1.2, to: 3",
                "name: 3, length: 1.8, width: 1.8, to: 4",
                "name: 4, kind: door, width: 1.2, to: 5",
                "name: 5, length: 7.2, width: 1.2, to: 6",
                "name: 6, kind: door, width: 1.2, to: 7",
                "name: 7, kind: stairDown, length: 90, width: 1.2, to: 8",
                "name: 8, length: 8.4, width: 1.2, to: 9",
                "name: 9, length: 6, width: 3.6, to: outside");
        SegmentResult.Working room = segment(result, "1").working();
        assertThat(room.density()).isCloseTo(0.26455, within(1e-5));
        assertThat(room.delay() / 60).isCloseTo(0.1549, within(2e-4));
        // The jam lasts 0.238 min, which is longer than the walk and the delay, 0.0814 + 0.1549.
        assertThat(result.segments().stream()
                        .mapToDouble(each -> each.working().time() / 60)
                        .toArray())
                .containsExactly(new double[] {0.2381, 0.0180, 0.0831, 0.9205, 0.0969, 0.0600}, within(2e-4));
        assertThat(segment(result, "5").working().intensity()).isEqualTo(7.0);
        assertThat(result.movementTime() / 60).isCloseTo(1.415 + 0.2381 - 0.2363, within(1e-3));
    }

    /** The crowd stands at D = 0.4, or is spread over the whole 20 m. */
    @ParameterizedTest
    @CsvSource({"31.25, 1.609, 2.309", "40, 1.564, 2.200"})
    void aJamAtAOneMetreDoor(double areaM2, double delayMin, double totalMin) {
        var result = run(ANALYTICAL, """
                personArea: 0.125
                segments:
                  - {name: before, length: 20, width: 2, area: %s, people: 100, to: opening}
                  - {name: opening, kind: door, width: 1, to: after}
                  - {name: after, length: 20, width: 2, to: outside}
                """.formatted(areaM2));
        assertThat(result.congestionTime()).isEqualTo(120);
        assertThat(segment(result, "before").working().delay() / 60).isCloseTo(delayMin, within(1e-3));
        assertThat(result.movementTime() / 60).isCloseTo(totalMin, within(1e-3));
    }

    @Test
    void aSteppedAisle() {
        var line = segments(ANALYTICAL, "name: a, kind: stairUp, length: 4.3, width: 0.76, people: 15, to: outside")
                .segments()
                .get(0)
                .working();
        assertThat(line.density()).isCloseTo(0.458, within(0.0015));
        // Published with the nearest row of the table as 22 and 11; interpolated by hand.
        assertThat(line.speed()).isCloseTo(23.64, within(0.01));
        assertThat(line.intensity()).isCloseTo(10.75, within(0.01));
    }

    /** Each row brings q b = 12 × 0.5 = 6 m²/min. */
    @Test
    void rowsMergeIntoAnAisle() {
        List<String> scheme = new ArrayList<>();
        for (int i = 1; i <= 4; i++) {
            scheme.add("name: row%d, length: 3, width: 0.5, people: 3, to: aisle%d".formatted(i, i));
            scheme.add("name: aisle%d, length: 1, width: 1.25, to: %s"
                    .formatted(i, i < 4 ? "aisle" + (i + 1) : "outside"));
        }
        var result = segments(ANALYTICAL, scheme.toArray(String[]::new));
        var aisle = IntStream.rangeClosed(1, 4)
                .mapToObj(i -> segment(result, "aisle" + i).working())
                .toList();
        assertThat(aisle.stream().mapToDouble(SegmentResult.Working::intensity).toArray())
                .containsExactly(new double[] {4.8, 9.6, 14.4, 13.5}, within(1e-6));
        assertThat(aisle.stream().mapToDouble(SegmentResult.Working::speed).toArray())
                .containsExactly(new double[] {100, 72, 45.9, 15}, within(0.05));
        // The fourth row brings q to 19.2, over the limit of 16.5.
        assertThat(aisle.get(3).delay() / 60).isCloseTo(1.2 * (1 / 13.5 - 1 / 19.2) / 1.25, within(1e-4));
    }

    @Test
    void aCrowdTooBigForItsSegmentStillTakesItsTime() {
        var result = segments(ANALYTICAL, "name: a, length: 10, width: 2, people: 1000, to: outside");
        assertThat(result.movementTime() / 60).isCloseTo(100 / (13.5 * 2), within(1e-3));
    }
}
