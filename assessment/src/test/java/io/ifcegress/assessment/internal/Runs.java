package io.ifcegress.assessment.internal;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.FireRooms;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.internal.pipeline.ImportedModel;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.assessment.internal.pipeline.Scope;
import io.ifcegress.assessment.internal.pipeline.Trials;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.SettingsReader;
import io.ifcegress.testmodels.internal.Offices;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import java.util.function.Consumer;

/** Runs the pipeline on test buildings, and finds things in its results. */
public final class Runs {
    /** The inputs of the teaching case, whose Q_B is 7.2e-7 if all get out in time, and 7.2e-4 if P_э is 0. */
    public static final String TEACHING_CASE = """
            building: {class: F4.3, fireFrequency: 0.04, hoursOccupied: 12}
            protection: {alarm: compliant, warning: type3, smokeControl: none, suppression: compliant}
            """;

    /** For {@link #offices}: a fire that opens sprinklers, in a corridor's reach, with every system there. */
    public static final String FIRE_BESIDE_A_HALL = """
            protection: {smokeControl: compliant, suppression: compliant}
            fire: {sprinklers: {temperature: 45, rti: 20, spacing: 2}, detectorObscuration: 2, fanDelay: 0}
            spaces: [{match: Corridor, smokeExhaust: 6}, {match: Office, fire: {growthTime: 600}}]
            risk: {automaticScenarios: false, scenarios: [{origin: Office}], unwarnedStartTime: 240}
            """;

    private Runs() {}

    public static TestBuilding offices(Consumer<io.ifcegress.testmodels.internal.Storey> more) {
        return Offices.with(more);
    }

    public static TestBuilding offices() {
        return offices(ground -> {});
    }

    public static ImportedModel model(TestBuilding building) {
        return ImportedModel.of(List.of(ModelFile.of("test.ifc", building.bytes())));
    }

    public static Settings settings(String yaml) {
        return new SettingsReader().addText(yaml, "test.yaml").read();
    }

    public static Results check(TestBuilding building, String yaml) {
        return Pipeline.check(model(building), settings(yaml), Scope.USUAL);
    }

    public static Results withoutFire(TestBuilding building, String yaml) {
        return Pipeline.check(model(building), settings(yaml), Scope.NO_FIRE);
    }

    public static Results check(TestBuilding building, String yaml, boolean allRooms, Trials trials) {
        Scope scope = Scope.USUAL.with(allRooms ? FireRooms.ALL : FireRooms.QUICK);
        return Pipeline.check(model(building), settings(yaml), trials == null ? scope : scope.with(trials));
    }

    public static SpaceResult space(Results results, String number) {
        return results.spaces().stream()
                .filter(space -> space.name().equals(number))
                .findFirst()
                .orElseThrow();
    }

    public static DoorResult door(Results results, String name) {
        return results.doors().stream()
                .filter(door -> door.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static RiskResult.Scenario fireIn(Results results, String number) {
        String guid = space(results, number).guid();
        return results.risk().scenarios().stream()
                .filter(scenario -> scenario.origin().equals(guid))
                .findFirst()
                .orElseThrow();
    }

    public static List<FindingResult> findings(Results results, String code) {
        return results.findings().stream()
                .filter(finding -> finding.code().equals(code))
                .toList();
    }

    public static List<String> assumed(Results results) {
        return results.assumptions().stream()
                .map(each -> each.key() + "=" + each.value())
                .toList();
    }
}
