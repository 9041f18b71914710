package io.ifcegress.advice.internal;

import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.FireRooms;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.assessment.Options;
import io.ifcegress.assessment.Results;
import io.ifcegress.testmodels.internal.TestBuilding;

/** Checks and advises through the public API. No test here gives input that should be refused. */
final class Designs {
    private Designs() {}

    static Results check(TestBuilding building, String yaml, FireRooms rooms) {
        try {
            return Assessor.withSettingsText(yaml)
                    .check(model(building), Options.usual().withFires(rooms).brief());
        } catch (InvalidInputException refusal) {
            throw new AssertionError(refusal);
        }
    }

    static Results check(TestBuilding building, String yaml) {
        return check(building, yaml, FireRooms.USUAL);
    }

    static Advice advise(TestBuilding building, String yaml, FireRooms rooms) {
        try {
            return Adviser.advise(
                    Assessor.withSettingsText(yaml),
                    model(building),
                    Options.usual().withFires(rooms),
                    judged -> true);
        } catch (InvalidInputException refusal) {
            throw new AssertionError(refusal);
        }
    }

    static Advice advise(TestBuilding building, String yaml) {
        return advise(building, yaml, FireRooms.USUAL);
    }

    static DoorResult door(Results results, String name) {
        return results.doors().stream()
                .filter(door -> door.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Model model(TestBuilding building) throws InvalidInputException {
        return Model.of("test.ifc", building.bytes());
    }
}
