package io.ifcegress.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.testmodels.internal.Offices;
import org.junit.jupiter.api.Test;

class SealedFloorTest {
    @Test
    void aFloorThatWasTakenToBeEmptyLeavesAPassProvisional() throws InvalidInputException {
        var building = Offices.with(ground -> ground.room("4", "", 14, 0, 20, 8).withoutSpace());

        Results results = Assessor.withDefaults()
                .check(Model.of("test.ifc", building.bytes()), Options.usual().withFires(FireRooms.NONE));

        assertThat(results.doubts()).contains(Doubt.SEALED_FLOOR);
    }
}
