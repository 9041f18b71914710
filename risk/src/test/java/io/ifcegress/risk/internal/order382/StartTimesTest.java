package io.ifcegress.risk.internal.order382;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartTimesTest {
    @ParameterizedTest
    @CsvSource({"F4.3, 3, 90", "F4.1, 2, 180", "F1.2, 5, 120", "F1.3, 0, 540", "F3.1, 4, 60", "F5.2, 3, 30"})
    void startTimesFollowClassAndWarning(String buildingClass, int warningType, double expectedS) {
        assertThat(Order382.METHOD.startS(buildingClass, warningType, "").value())
                .isEqualTo(expectedS);
    }

    @Test
    void theFireRoomStartsSoonerButNeverLater() {
        assertThat(Order382.METHOD.fireRoomStartS(300, 90)).isEqualTo(8);
        assertThat(Order382.METHOD.fireRoomStartS(10_000, 90)).isEqualTo(90);
    }
}
