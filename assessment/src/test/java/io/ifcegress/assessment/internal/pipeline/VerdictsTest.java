package io.ifcegress.assessment.internal.pipeline;

import static io.ifcegress.assessment.internal.Runs.TEACHING_CASE;
import static io.ifcegress.assessment.internal.Runs.check;
import static io.ifcegress.assessment.internal.Runs.findings;
import static io.ifcegress.assessment.internal.Runs.offices;
import static io.ifcegress.assessment.internal.Runs.space;
import static io.ifcegress.assessment.internal.Runs.withoutFire;
import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.RestsOn;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.Verdicts;
import io.ifcegress.assessment.Verdicts.Part;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a verdict is made of, and what it rests on. The teaching case's Q_B is 7.2e-7 if all are in time, and 7.2e-4 if P_э is 0. */
class VerdictsTest {
    private static final String LATE = "spaces: [{match: Corridor, blockingTime: 1}]\n";
    private static final String NARROW = "doors: [{match: D2, clearWidth: 0.72}]\n";

    @Test
    void eachPartHasItsOwnOutcome() {
        assertThat(check(offices(), TEACHING_CASE).verdicts())
                .isEqualTo(new Verdicts(Part.PASS, Part.PASS, Part.PASS, Part.NOT_CHECKED));
        assertThat(check(offices(), TEACHING_CASE + LATE).verdicts())
                .isEqualTo(new Verdicts(Part.PASS, Part.PASS, Part.FAIL, Part.NOT_CHECKED));
        assertThat(check(offices(), TEACHING_CASE + NARROW).verdicts())
                .isEqualTo(new Verdicts(Part.PASS, Part.FAIL, Part.PASS, Part.NOT_CHECKED));
        assertThat(withoutFire(offices(), TEACHING_CASE).verdicts().risk()).isEqualTo(Part.NOT_CHECKED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"us", "england"})
    void outsideRussiaTheRiskIsShownAndDecidesNothing(String where) {
        Results results = check(offices(), TEACHING_CASE + LATE + "jurisdiction: " + where);

        assertThat(results.risk().individual()).isEqualTo(7.2e-4);
        assertThat(results.verdicts().risk()).isEqualTo(Part.NOT_CHECKED);
        assertThat(results.verdict()).isEqualTo(Verdict.PASS);
        assertThat(results.findings()).noneMatch(finding -> finding.severity() == FindingResult.Level.ERROR);
    }

    @Test
    void withNoJurisdictionAnotherRuleSetStillLeavesTheRiskInTheVerdict() {
        assertThat(check(offices(), TEACHING_CASE + LATE + "rules: ibc").verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void withNoRulesTheRiskAloneDecidesAndWithNeitherNothingPasses() {
        Results riskAlone = check(offices(), TEACHING_CASE + NARROW + "rules: none");
        Results neither = check(offices(), TEACHING_CASE + "rules: none\njurisdiction: us");

        assertThat(riskAlone.verdict()).isEqualTo(Verdict.PASS);
        assertThat(riskAlone.verdicts().rules()).isEqualTo(Part.NOT_CHECKED);
        assertThat(neither.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(findings(neither, "nothing-checked")).hasSize(1);
    }

    @Test
    void aRoomWithNoDoorDoesNotHideTheVerdictOnTheRest() {
        TestBuilding building =
                offices(ground -> ground.room("4", "Office", 14, 2, 17, 8).occupants(1));
        Results results = check(building, TEACHING_CASE);

        assertThat(results.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(results.verdicts()).isEqualTo(new Verdicts(Part.INCOMPLETE, Part.PASS, Part.PASS, Part.NOT_CHECKED));
        assertThat(results.risk().individual()).isEqualTo(7.2e-4);
        assertThat(results.risk().individualWithWayOut()).isEqualTo(7.2e-7);
        assertThat(check(building, TEACHING_CASE + LATE).verdicts().risk()).isEqualTo(Part.FAIL);
    }

    @Test
    void theMarginNamesWhoLacksTimeAndWhere() {
        Results results = check(
                offices(),
                TEACHING_CASE + "evacuation: {startTime: 100}\nspaces: [{match: Corridor, blockingTime: 100}]");

        // They have 0.8 × 100 s, set off at 100 s, and walk 10 to 25 m at 100 m/min or a little less.
        assertThat(results.risk().margin().spare()).isBetween(-40.0, -26.0);
        assertThat(results.risk().margin().place())
                .isEqualTo(space(results, "3").guid());
    }

    @Test
    void aVerdictRestsOnNothingThatIsGiven() {
        assertThat(check(offices(), TEACHING_CASE).restsOn())
                .noneMatch(other ->
                        other.key().startsWith("protection.") || other.key().startsWith("building.class"));
    }

    @Test
    void eachAlternativeGivesWhatACheckWithThatSettingGives() {
        String known = "building: {class: F4.3}\n";
        Results results = check(offices(), known);
        List<RestsOn> systems = results.restsOn().stream()
                .filter(other -> other.key().startsWith("protection."))
                .toList();

        assertThat(systems).extracting(RestsOn::key).contains("protection.alarm", "protection.suppression");
        for (RestsOn other : systems) {
            Results set = check(
                    offices(),
                    known + "protection: {" + other.key().substring("protection.".length()) + ": " + other.alternative()
                            + "}");
            assertThat(other.verdict()).isEqualTo(set.verdict());
            assertThat(other.individual()).isEqualTo(set.risk().individual());
        }
        assertThat(results.restsOn())
                .extracting(other -> other.verdict() == results.verdict())
                .isSorted();
    }
}
