package io.ifcegress.risk.internal.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.fire.internal.hazards.CriticalTimes;
import io.ifcegress.fire.internal.hazards.Hazard;
import io.ifcegress.risk.internal.Case;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.risk.internal.scenario.Scenarios;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PropertyLossTest {
    /**
     * The office of 33.64 m² has 0.4265 of the fires, and the hall of 45.24 m² the rest. Here every fire fills its own room with
     * smoke, which costs a tenth of it, and with the door open (0.5) the other room too. Flashover (0.24) destroys its own room.
     */
    @Test
    void twoRoomsGiveTheHandCalculation() {
        Case offices = Case.offices();
        int office = offices.space("1");
        int hall = offices.space("2");
        var smoke = new CriticalTimes(Map.of(Hazard.VISIBILITY, 60.0));
        PropertyLoss.Spread spread =
                (origin, fire, open) -> open ? Map.of(office, smoke, hall, smoke) : Map.of(origin, smoke);
        List<Scenario> fires = offices.scenarios().of(Scenarios.Extent.ALL_ROOMS, List.of());

        double[] plain = new PropertyLoss(0.01, 0, 600).bySpaceM2(offices.building, fires, spread);
        double[] sprinklered = new PropertyLoss(0.01, 0.9, 600).bySpaceM2(offices.building, fires, spread);

        assertThat(plain[office])
                .isCloseTo(0.01 * 33.64 * (0.4265 * (0.76 * 0.1 + 0.24) + 0.5735 * 0.5 * 0.1), withinPercentage(0.1));
        assertThat(plain[hall])
                .isCloseTo(0.01 * 45.24 * (0.5735 * (0.76 * 0.1 + 0.24) + 0.4265 * 0.5 * 0.1), withinPercentage(0.1));
        assertThat(sprinklered[office])
                .isCloseTo(0.01 * 33.64 * (0.4265 * (0.976 * 0.1 + 0.024) + 0.5735 * 0.5 * 0.1), withinPercentage(0.1));
    }
}
