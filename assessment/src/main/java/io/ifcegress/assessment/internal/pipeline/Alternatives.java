package io.ifcegress.assessment.internal.pipeline;

import io.ifcegress.assessment.RestsOn;
import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.assessment.internal.basis.DoorsInFire;
import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.core.internal.findings.Assumption;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.risk.internal.method.Safeguard;
import io.ifcegress.settings.internal.FunctionalClass;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.Settings.Provision;
import io.ifcegress.settings.internal.Settings.Warning;
import io.ifcegress.settings.internal.SettingsChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The other values that an assumed input could plausibly have. */
public final class Alternatives {
    private static final Text PLACE = Text.verbatim("restsOn");

    /** Frames take from 0.05 to 0.15 m of a door's overall width. */
    private static final List<String> FRAMES_M = List.of("0.05", "0.15");

    /** The least of a check that a change makes stale. */
    enum Reach {
        /** The factors of the formula, and the rules' limits. The evacuation and the fires stand. */
        FACTORS,
        /** When people set off. The routes stand, and so does each fire that no closing door meets. */
        TIMES,
        /** Anything. */
        ALL
    }

    /**
     * One other value.
     *
     * @param eases it can only give people more time, so it is not tried where all are in time
     */
    record Alternative(String key, String value, String other, SettingsChange change, Reach reach, boolean eases) {}

    private Alternatives() {}

    static List<Alternative> of(BuildingBasis basis, boolean withFire) {
        List<Alternative> found = new ArrayList<>();
        for (Input<?> input : basis.ledger.inputs()) {
            Assumption assumed = input.assumption();
            if (assumed != null) {
                found.addAll(of(input, assumed.value().inEnglish(), basis, withFire));
            }
        }
        if (withFire) {
            found.addAll(ofDoors(basis));
        }
        return found;
    }

    private static List<Alternative> of(Input<?> input, String value, BuildingBasis basis, boolean withFire) {
        String key = input.key();
        if (input.value() instanceof Provision state) {
            return each(
                    key,
                    value,
                    Reach.FACTORS,
                    state != Provision.NONE
                            ? Provision.NONE.key()
                            : isSystem(key) ? Provision.NOT_REQUIRED.key() : Provision.COMPLIANT.key());
        } else if (input.value() instanceof Warning warning && withFire) {
            Warning other = warning.hasVoice() ? Warning.TYPE2 : Warning.TYPE3;
            return Stream.of(other, Warning.NONE)
                    .filter(each -> each != warning)
                    .map(each -> new Alternative(
                            key,
                            value,
                            each.key(),
                            SettingsChange.typed(key, each.key(), PLACE),
                            Reach.TIMES,
                            each.hasVoice() && warning != Warning.NONE))
                    .toList();
        }
        return switch (key) {
            case "building.class" ->
                each(
                        key,
                        value,
                        Reach.ALL,
                        basis.otherClasses.stream().map(FunctionalClass::key).toArray(String[]::new));
            case "building.construction" -> each(key, value, Reach.FACTORS, Settings.Construction.C1.key());
            case "building.headCount" -> each(key, value, Reach.ALL, Settings.HeadCount.EVERY_ROOM.key());
            case "building.hoursOccupied" -> each(key, value, Reach.FACTORS, "24");
            case "doorFrameAllowance" -> each(key, value, Reach.ALL, FRAMES_M.toArray(String[]::new));
            default -> List.of();
        };
    }

    /** A system that is not required earns its coefficient without touching a fire. */
    private static boolean isSystem(String key) {
        return Stream.of(Safeguard.ALARM, Safeguard.SUPPRESSION, Safeguard.SMOKE_CONTROL)
                .anyMatch(system -> key.endsWith("." + system.key()));
    }

    /** The doors that are assumed shut might be wedged open, and those that stand open might have closers. */
    private static List<Alternative> ofDoors(BuildingBasis basis) {
        return Stream.of(
                        standing(basis.doorsInFire.assumedShut(), Settings.InFire.SHUT, Settings.InFire.OPEN),
                        standing(assumedOpen(basis), Settings.InFire.OPEN, Settings.InFire.SHUT))
                .flatMap(Optional::stream)
                .toList();
    }

    private static List<String> assumedOpen(BuildingBasis basis) {
        return basis.mended.doors().stream()
                .filter(door -> door.operation().inFire() == Door.InFire.UNKNOWN
                        && door.from().isSpace()
                        && door.to().isSpace()
                        && !door.exit())
                .map(Door::guid)
                .toList();
    }

    /** The settings that answer a question of {@code restsOn}, with the assumed value or with another. */
    public static SettingsChange answer(ImportedModel model, Settings settings, RestsOn question, String answer) {
        if (!question.key().equals(DoorsInFire.KEY)) {
            return SettingsChange.typed(question.key(), answer, PLACE);
        }
        var basis = new BuildingBasis(model.building(), settings);
        return (question.value().equals(Settings.InFire.SHUT.key())
                        ? basis.doorsInFire.assumedShut()
                        : assumedOpen(basis))
                .stream()
                        .map(door -> SettingsChange.typed("doors", door, "inFire", answer, PLACE))
                        .reduce(SettingsChange.NONE, SettingsChange::and);
    }

    private static Optional<Alternative> standing(List<String> doors, Settings.InFire assumed, Settings.InFire other) {
        return doors.stream()
                .map(door -> SettingsChange.typed("doors", door, "inFire", other.key(), PLACE))
                .reduce(SettingsChange::and)
                .map(change -> new Alternative(
                        DoorsInFire.KEY, assumed.key(), other.key(), change, Reach.ALL, other == Settings.InFire.SHUT));
    }

    private static List<Alternative> each(String key, String value, Reach reach, String... others) {
        return Stream.of(others)
                .filter(other -> !other.equals(value))
                .map(other -> new Alternative(key, value, other, SettingsChange.typed(key, other, PLACE), reach, false))
                .toList();
    }
}
