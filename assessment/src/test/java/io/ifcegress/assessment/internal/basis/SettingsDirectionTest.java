package io.ifcegress.assessment.internal.basis;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.internal.Runs;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.assessment.internal.pipeline.Scope;
import io.ifcegress.assessment.internal.pipeline.Trials;
import io.ifcegress.settings.internal.SettingsReader;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each setting of risk moves its figure the way that it should: the first value is the safer. */
class SettingsDirectionTest {
    /** The corridor is blocked soon enough to put P_э on its middle branch, so that it answers to every time. */
    private static final String TIGHT =
            Runs.TEACHING_CASE + "fire: {model: analytical}\nspaces: [{match: Corridor, blockingTime: 115}]";

    private static final String REEL =
            "risk.hoseReel={trained: 0.5, supply: 0.9, flow: {min: 2.5, max: 3.5}, intensity: {min: 0.05, max: 0.15}, delay: {min: 150, max: 210}, spread: {min: 0.03, max: 0.03}}";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "building.fireFrequency|0.01|0.04|",
                "building.hoursOccupied|8|16|",
                "building.class|F2.1|F4.3|",
                "protection.alarm|compliant|none|",
                "protection.warning|type3|type2|",
                "protection.warning|notRequired|none|",
                "protection.smokeControl|compliant|none|",
                "protection.suppression|compliant|none|",
                "protection.fireStation|compliant|none|building.class=F1.3",
                "protection.rescueAids|compliant|none|building.class=F1.3",
                "protection.escapeRoutes|compliant|none|building.class=F1.3",
                "evacuation.startTime|85|120|",
                "evacuation.fireRoomStartTime|10|200|",
                "evacuation.profile|M1|M3|",
                "evacuation.personArea|0.1|0.6|",
                "evacuation.groups|[]|[{profile: M2, share: 0.2}]|",
                "evacuation.phases|[]|[{storey: Ground, delay: 20}]|",
                "doorFrameAllowance|0|0.4|spaces.Hall.occupants=40",
                "spaces.Hall.occupants|10|60|",
                "spaces.Corridor.blockingTime|120|100|",
                "doors.D2.clearWidth|1.6|0.8|spaces.Hall.occupants=40"
            })
    void individualRisk(String key, String safer, String worse, String also) {
        assertRises(TIGHT, key, safer, worse, also, 0, RiskResult::individual);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "risk.reliability.detection|0.95|0.5|",
                "risk.reliability.warning|0.95|0.5|",
                "risk.unwarnedStartTime|95|360|",
                "risk.periods|[{hours: 6}]|[{hours: 12}]|",
                "risk.periods|[{hours: 12, occupancy: 0.5}]|[{hours: 12}]|",
                "risk.periods|[{hours: 12}]|[{hours: 12, startTime: 240}]|",
                "risk.periods|[{hours: 12}]|[{hours: 12, spaces: [{match: Hall, occupants: 20}]}]|",
                "spaces.Office.fireWeight|10|100|"
            })
    void collectiveRisk(String key, String safer, String worse, String also) {
        assertRises(TIGHT, key, safer, worse, also, 0, RiskResult::collective);
    }

    @ParameterizedTest
    @ValueSource(strings = {"risk.reliability.sprinklers", "risk.reliability.smokeControl"})
    void collectiveRiskWithSmoke(String key) {
        assertRises(Runs.FIRE_BESIDE_A_HALL, key, "0.99", "0.5", null, 0, RiskResult::collective);
    }

    @Test
    void societalRisk() {
        assertRises(
                TIGHT,
                "risk.societalCasualties",
                "10",
                "3",
                null,
                0,
                risk -> risk.tree().societal().frequency());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "risk.reliability.firstAid|0.5|0.1|",
                "risk.reliability.sprinklers|0.95|0.5|",
                "risk.hoseReel.trained|0.9|0.2|" + REEL,
                "risk.hoseReel.supply|0.9|0.2|" + REEL,
                "risk.hoseReel.flow.max|5|3|" + REEL,
                "risk.hoseReel.intensity.max|0.1|0.3|" + REEL,
                "risk.hoseReel.delay.max|160|300|" + REEL,
                "risk.hoseReel.spread.max|0.03|0.06|" + REEL
            })
    void failureFrequency(String key, String safer, String worse, String also) {
        assertRises(
                TIGHT, key, safer, worse, also, 20, risk -> risk.monteCarlo().failureFrequency());
    }

    /** The trials are the same but for the one input, and the figure is their mean time to spare. */
    @ParameterizedTest
    @CsvSource({
        "burningRate, 0.5, 2",
        "spreadSpeed, 0.5, 2",
        "smokeYield, 0.5, 8",
        "fireArea, 0.01, 1",
        "fireHeight, 1.5, 0",
        "occupancy, 1, 5",
        "walkingSpeed, 1.5, 0.4",
        "startTime, 0.5, 1.5"
    })
    void timeToSpare(String input, String safer, String worse) {

        assertRises(
                "risk: {reliability: {detection: 1, warning: 1}}",
                "risk.inputs." + input,
                constant(safer),
                constant(worse),
                null,
                8,
                risk -> risk.monteCarlo().passingTime().mean()
                        - risk.monteCarlo().blockingTime().mean());
    }

    private static String constant(String value) {
        return "{min: " + value + ", max: " + value + "}";
    }

    private static void assertRises(
            String yaml,
            String key,
            String safer,
            String worse,
            String also,
            int trials,
            ToDoubleFunction<RiskResult> figure) {
        double[] figures = Stream.of(safer, worse)
                .mapToDouble(value -> {
                    var reader = new SettingsReader().addText(yaml, "test.yaml");
                    Stream.ofNullable(also).forEach(reader::addOption);
                    Scope options =
                            trials == 0 ? Scope.USUAL : Scope.USUAL.with(new Trials(trials, 1, null, Trials.Log.NONE));
                    return figure.applyAsDouble(Pipeline.check(
                                    Runs.model(Runs.offices()),
                                    reader.addOption(key + "=" + value).read(),
                                    options)
                            .risk());
                })
                .toArray();
        assertThat(figures[0]).as(key).isLessThan(figures[1]);
    }
}
