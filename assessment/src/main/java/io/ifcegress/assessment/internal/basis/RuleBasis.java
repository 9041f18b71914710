package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.CodeInfo;
import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.rules.internal.RuleBook;
import io.ifcegress.settings.internal.RuleFile;
import io.ifcegress.settings.internal.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rule set that the settings choose. It sees the same protection as the risk. */
public final class RuleBasis {
    /** With {@code rules: none} it has no rows. */
    public final RuleBook book;

    private final Settings.RuleSet set;
    private final Input<Settings.Construction> construction;
    private final @Nullable RuleFile own;
    private final Protection protection;

    /** The IBC and Approved Document B size the exits together, and not each for those who are nearest to it. */
    public final boolean sharesExits;

    RuleBasis(
            Settings settings,
            Building building,
            String classKey,
            Map<String, String> parts,
            Protection protection,
            int storeys) {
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
        sharesExits = countsEveryRoom() && settings.evacuation().exitChoice() == null;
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
                                parts,
                                groups(settings, building)));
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

    private static Map<String, String> groups(Settings settings, Building building) {
        Map<String, String> groups = new HashMap<>();
        Optional.ofNullable(settings.building().occupancy())
                .ifPresent(group -> groups.put(RuleBook.WholeBuilding.WHOLE, group.key()));
        for (Settings.SpaceEntry entry : settings.spaces()) {
            Optional.ofNullable(entry.occupancy())
                    .ifPresent(group -> entry.match()
                            .spacesOf(building)
                            .forEach(space ->
                                    groups.put(building.spaces().get(space).guid(), group.key())));
        }
        return groups;
    }

    /** The rule set, and what it takes the building for. */
    public CodeInfo info(String classKey, Locale language) {
        return new CodeInfo(
                set.key(),
                areChecked() ? book.title().in(language) : "",
                book.group().orElse(classKey),
                protection.hasSprinklers(),
                protection.hasVoiceWarning());
    }
}
