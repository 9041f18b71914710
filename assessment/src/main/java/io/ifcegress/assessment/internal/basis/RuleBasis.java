package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.rules.internal.RuleBook;
import io.ifcegress.settings.internal.RuleFile;
import io.ifcegress.settings.internal.Settings;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rule set that the settings choose. It sees the same protection as the risk. */
public final class RuleBasis {
    /** With {@code rules: none} it has no rows. */
    public final RuleBook book;

    private final Settings.RuleSet set;
    private final Input<Settings.Construction> construction;
    private final @Nullable RuleFile own;
    private final Protection protection;

    RuleBasis(Settings settings, String classKey, Map<String, String> parts, Protection protection, int storeys) {
        this.protection = protection;
        Settings.Jurisdiction where = settings.jurisdiction();
        set = Objects.requireNonNullElse(settings.rules(), where == null ? Settings.RuleSet.SP1 : where.rules());
        if (set == Settings.RuleSet.NONE && settings.ruleFile() != null) {
            throw new BadInputException("assessment.rules.none-with-file");
        }
        construction = Input.givenOr(
                "building.construction",
                settings.building().construction(),
                Settings.Construction.C0,
                Ledger.because("construction"));
        own = settings.ruleFile();
        book = set == Settings.RuleSet.NONE
                ? RuleBook.none()
                : new RuleBook(
                        set.key(),
                        own == null ? List.of() : own.rows(),
                        new RuleBook.WholeBuilding(
                                classKey,
                                construction.value().number(),
                                protection.hasSprinklers(),
                                protection.hasVoiceWarning(),
                                storeys,
                                parts));
    }

    public boolean areChecked() {
        return set != Settings.RuleSet.NONE;
    }

    public boolean areRussian() {
        return set == Settings.RuleSet.SP1;
    }

    /** The IBC and Approved Document B add up the loads of all rooms. */
    boolean countsEveryRoom() {
        return set == Settings.RuleSet.IBC || set == Settings.RuleSet.ADB;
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
        if (set != Settings.RuleSet.SP1 && protection.hasSprinklers()) {
            ledger.relyOn(protection.suppression);
        } else if (set == Settings.RuleSet.IBC && !protection.suppression.isStated()) {
            ledger.assume("rules", set.key(), "unsprinklered");
        }
    }
}
