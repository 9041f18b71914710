package io.ifcegress.assessment.internal;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.assessment.internal.pipeline.Trials;
import io.ifcegress.fire.internal.engine.FireEngine;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.SettingsReader;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import java.util.function.Consumer;

/** Runs the pipeline on test buildings, and finds things in its results. */
final class Runs {
    /** The inputs of the teaching case, whose Q_B is 7.2e-7 if all get out in time, and 7.2e-4 if P_э is 0. */
    static final String TEACHING_CASE = """
            building: {class: F4.3, fireFrequency: 0.04, hoursOccupied: 12}
            protection: {alarm: compliant, warning: type3, smokeControl: none, suppression: compliant}
            """;

    /** For {@link #offices}: a fire that opens sprinklers, in a corridor's reach, with every system there. */
    static final String FIRE_BESIDE_A_HALL = """
            protection: {smokeControl: compliant, suppression: compliant}
            fire: {sprinklers: {temperature: 45, rti: 20, spacing: 2}, detectorObscuration: 2, fanDelay: 0}
            spaces: [{match: Corridor, smokeExhaust: 6}, {match: Office, fire: {growthTime: 600}}]
            risk: {automaticScenarios: false, scenarios: [{origin: Office}], unwarnedStartTime: 240}
            """;

    private Runs() {}

    /**
     * <pre>
     *   +--------+-------+
     *   | Office | Hall  |     4 people and 10
     *   +--D1----+--D2---+
     *  Exit   Corridor   |
     *   +----------------+
     * </pre>
     */
    static TestBuilding offices(Consumer<io.ifcegress.testmodels.internal.Storey> more) {
        var building = new TestBuilding("Offices");
        var ground = building.storey("Ground", 0);
        ground.room("1", "Office", 0, 2, 6, 8).occupants(4).door("D1", 3, 2, 1);
        ground.room("2", "Hall", 6, 2, 14, 8).occupants(10).door("D2", 10, 2, 1);
        ground.room("3", "Corridor", 0, 0, 14, 2).door("Exit", 0, 1, 1.4);
        more.accept(ground);
        return building;
    }

    static TestBuilding offices() {
        return offices(ground -> {});
    }

    static List<ModelFile> files(TestBuilding building) {
        return List.of(ModelFile.of("test.ifc", building.bytes()));
    }

    static Settings settings(String yaml) {
        return new SettingsReader().addText(yaml, "test.yaml").read();
    }

    static Results check(TestBuilding building, String yaml) {
        return Pipeline.check(files(building), settings(yaml), new Pipeline.Options(false));
    }

    static Results withoutFire(TestBuilding building, String yaml) {
        return Pipeline.check(files(building), settings(yaml), new Pipeline.Options(true));
    }

    static Results check(TestBuilding building, String yaml, boolean allRooms, Trials trials) {
        return Pipeline.check(
                files(building),
                settings(yaml),
                new Pipeline.Options(
                        false, allRooms ? Pipeline.Rooms.ALL : Pipeline.Rooms.CHOSEN, trials, FireEngine.OWN));
    }

    static SpaceResult space(Results results, String number) {
        return results.spaces().stream()
                .filter(space -> space.name().equals(number))
                .findFirst()
                .orElseThrow();
    }

    static DoorResult door(Results results, String name) {
        return results.doors().stream()
                .filter(door -> door.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static RiskResult.Scenario fireIn(Results results, String number) {
        String guid = space(results, number).guid();
        return results.risk().scenarios().stream()
                .filter(scenario -> scenario.origin().equals(guid))
                .findFirst()
                .orElseThrow();
    }

    static List<FindingResult> findings(Results results, String code) {
        return results.findings().stream()
                .filter(finding -> finding.code().equals(code))
                .toList();
    }

    static List<String> assumed(Results results) {
        return results.assumptions().stream()
                .map(each -> each.key() + "=" + each.value())
                .toList();
    }
}
