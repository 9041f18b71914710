package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.rules.internal.RuleBook;
import io.ifcegress.settings.internal.RuleFile;
import io.ifcegress.settings.internal.Settings;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rule set that the settings choose. A code's reliefs are granted only for protection that is stated. */
public final class RuleBasis {
    public final RuleBook book;
    private final Settings.RuleSet set;
    private final Input<Settings.Construction> construction;
    private final @Nullable RuleFile own;
    private final Protection protection;

    RuleBasis(Settings settings, String classKey, Protection protection) {
        this.protection = protection;
        set = Objects.requireNonNullElse(settings.rules(), Settings.RuleSet.SP1);
        construction = Input.givenOr(
                "building.construction",
                settings.building().construction(),
                Settings.Construction.C0,
                Ledger.because("construction"));
        own = settings.ruleFile();
        book = new RuleBook(
                set.key(),
                own == null ? List.of() : own.rows(),
                new RuleBook.WholeBuilding(
                        classKey,
                        construction.value().number(),
                        protection.statesSprinklers(),
                        protection.statesVoiceWarning()));
    }

    /** Lists what the rules rest on, once they are applied. */
    public void list(Ledger ledger) {
        if (own != null) {
            ledger.findings.add(Finding.of(
                    "assessment.own-rules",
                    Severity.NOTE,
                    List.of(),
                    String.valueOf(own.path().getFileName()),
                    String.valueOf(own.rows().size())));
        }
        if (set == Settings.RuleSet.SP1) {
            ledger.use(construction);
        }
        if (set == Settings.RuleSet.IBC && !protection.suppression.isStated()) {
            ledger.assume("rules", set.key(), "unsprinklered");
        }
    }
}
