package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.Doubt;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.rules.internal.RouteChecks;
import io.ifcegress.rules.internal.RuleBook;
import io.ifcegress.settings.internal.RuleFile;
import io.ifcegress.settings.internal.Settings;
import java.util.List;
import java.util.Objects;

/** The rule set that the settings choose. A code's reliefs are granted only for protection that is stated. */
public final class RuleBasis {
    final RuleBook book;
    private final Settings settings;
    private final Settings.RuleSet set;
    final boolean sprinklered;

    RuleBasis(Settings settings, Building building, String classKey) {
        this.settings = settings;
        set = Objects.requireNonNullElse(settings.rules(), Settings.RuleSet.SP1);
        Settings.Provision suppression = settings.protection().suppression();
        sprinklered = suppression == null
                ? Boolean.TRUE.equals(building.sprinklered())
                : suppression == Settings.Provision.COMPLIANT;
        Settings.Warning warning = settings.protection().warning();
        boolean voice = warning != null && warning.hasVoice();
        var construction = Objects.requireNonNullElse(settings.building().construction(), Settings.Construction.C0);
        RuleFile own = settings.ruleFile();
        book = new RuleBook(
                set.key(),
                own == null ? List.of() : own.rows(),
                new RuleBook.WholeBuilding(classKey, construction.number(), sprinklered, voice));
    }

    public RouteChecks check(EvacuationPlan plan, Ledger remarks) {
        var checks = new RouteChecks(plan, book);
        remarks.findings.addAll(checks.findings());
        remarks.findings.addAll(checks.gaps());
        if (remarks.findings.stream().anyMatch(finding -> finding.code().equals("rule-not-applied"))) {
            remarks.doubts.add(Doubt.RULE_NOT_APPLIED);
        }
        RuleFile own = settings.ruleFile();
        if (own != null) {
            remarks.findings.add(Finding.of(
                    "assessment.own-rules",
                    Severity.NOTE,
                    List.of(),
                    String.valueOf(own.path().getFileName()),
                    String.valueOf(own.rows().size())));
        }
        if (set == Settings.RuleSet.SP1 && settings.building().construction() == null) {
            remarks.assume("building.construction", Settings.Construction.C0.key(), "construction");
        }
        if (set == Settings.RuleSet.IBC && !sprinklered && settings.protection().suppression() == null) {
            remarks.assume("rules", set.key(), "unsprinklered");
        }
        return checks;
    }
}
