package io.ifcegress.routing.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowLawTest {
    /** The speeds that the program EvacuationPy publishes, from D = 0.1 up. Its dense doors follow another formula. */
    @ParameterizedTest
    @CsvSource({
        "LEVEL, 80.14 59.69 47.73 39.24 32.66 27.28 22.73 18.79 15.32",
        "STAIR_DOWN, 95.30 67.60 51.40 39.88 30.96 23.67 17.50 12.16 7.44",
        "STAIR_UP, 52.67 39.99 32.57 27.30 23.22 19.88 17.06 14.62 12.46",
        "DOOR, 87.30 66.85 54.87 46.40 39.82"
    })
    void theLogarithmicLawGivesThePublishedSpeeds(PathKind kind, String published) {
        String[] speeds = published.split(" ", -1);
        for (int i = 0; i < speeds.length; i++) {
            assertThat(60 * Profile.ADULT.logarithmicLaw(kind).speedMPerS(0.1 * (i + 1)))
                    .isCloseTo(Double.parseDouble(speeds[i]), within(0.045));
        }
    }

    @Test
    void everyProfileSlowsWithDensityAndNeverStops() {
        for (String name : Profile.names()) {
            for (PathKind kind : PathKind.values()) {
                FlowLaw law = Profile.find(name).orElseThrow().law(kind);
                double[] slowestFirst = IntStream.rangeClosed(0, 90)
                        .mapToDouble(i -> law.speedMPerS(0.9 - 0.01 * i + 1e-12))
                        .toArray();
                assertThat(slowestFirst).as(name + " " + kind).isSortedAccordingTo((a, b) -> a > b + 1e-9 ? 1 : -1);
                assertThat(law.jammedM2PerS(1)).isPositive().isLessThanOrEqualTo(kind.jammedM2PerS(1) + 1e-9);
            }
        }
    }
}
