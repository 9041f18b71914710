package io.ifcegress.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.testmodels.internal.Offices;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import org.junit.jupiter.api.Test;

class LossTest {
    /**
     * Two rooms of 4 by 4 m that no smoke passes between. A flaming or flashover fire (0.78) destroys its
     * room, and a smouldering one (0.22) at worst fills it with smoke, which costs a tenth of it.
     */
    @Test
    void twoSmallRoomsAreLostToAllButTheSmoulderingFires() throws InvalidInputException {
        var building = new TestBuilding("Huts");
        var ground = building.storey("Ground", 0);
        ground.room("1", "Office", 0, 0, 4, 4).occupants(2).door("D1", 0, 2, 1);
        ground.room("2", "Office", 10, 0, 14, 4).occupants(2).door("D2", 14, 2, 1);

        Results results = check(
                building, "building: {fireFrequency: 0.01}\nloss: {values: [{use: office, perSquareMetre: 1000}]}");

        double burntM2 = 0.01 * results.spaces().get(0).area();
        LossResult loss = results.risk().loss();
        assertThat(loss.area()).isBetween(0.78 * burntM2, (0.78 + 0.22 * 0.1) * burntM2);
        assertThat(loss.money()).isCloseTo(1000 * loss.area(), withinPercentage(0.1));
    }

    @Test
    void sprinklersAndAShutDoorEachLowerItAndNoVerdictChanges() throws InvalidInputException {
        Results plain = check(Offices.with(ground -> {}), "loss: {}");

        assertThat(plain.risk().loss().money()).isNull();
        for (String better :
                List.of("protection: {suppression: compliant}", "doors: [{match: 'D*', selfClosing: true}]")) {
            assertThat(check(Offices.with(ground -> {}), "loss: {}\n" + better)
                            .risk()
                            .loss()
                            .area())
                    .isLessThan(plain.risk().loss().area());
        }
        Results unasked = check(Offices.with(ground -> {}), "");
        assertThat(unasked.risk().loss()).isNull();
        assertThat(unasked.verdicts()).isEqualTo(plain.verdicts());
    }

    private static Results check(TestBuilding building, String yaml) throws InvalidInputException {
        return Assessor.withSettingsText(yaml).check("test.ifc", building.bytes());
    }
}
