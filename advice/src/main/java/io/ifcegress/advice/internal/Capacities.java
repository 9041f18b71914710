package io.ifcegress.advice.internal;

import io.ifcegress.advice.internal.Judge.Extent;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.results.Standards;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.settings.internal.SettingsChange;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The greatest safe occupancy of each crowded room, with the rest of the building as it is. */
record Capacities(Judge judge, Results asItIs) {

    private static final int CROWD = 50;

    /** No more are tried than can stand. */
    private static final double PEOPLE_PER_M2 = 4;

    private static final int MOST_IN_A_ROOM = 100_000;

    List<Advice.Capacity> all() {
        return asItIs.spaces().parallelStream()
                .filter(room -> room.occupants() >= CROWD)
                .map(room -> new Advice.Capacity(room.guid(), room.label(), room.occupants(), greatest(room)))
                .toList();
    }

    /** Each check is dearer than the one before, and starts from its answer. */
    private int greatest(SpaceResult room) {
        // The fewest is one, unless the settings count more in the room's groups.
        int fewest = IntStream.iterate(1, people -> people < room.occupants(), people -> 2 * people)
                .filter(people -> with(room, people, Extent.RULES).isPresent())
                .findFirst()
                .orElse(room.occupants());
        Set<String> elsewhere = with(room, fewest, Extent.RULES).stream()
                .flatMap(results -> Score.of(results).faults().stream())
                .filter(fault -> !names(fault, room))
                .map(Capacities::key)
                .collect(Collectors.toSet());
        int most = greatest(
                fewest,
                Math.min(MOST_IN_A_ROOM, Math.max(room.occupants(), (int) (PEOPLE_PER_M2 * room.area()))),
                room.occupants(),
                people -> with(room, people, Extent.RULES)
                        .filter(results -> Score.of(results).faults().stream()
                                .map(Capacities::key)
                                .allMatch(elsewhere::contains))
                        .isPresent());
        if (most > 0 && judge.whole().withFire()) {
            most = greatest(
                    fewest,
                    most,
                    most,
                    people -> with(room, people, Extent.ofFire(room.guid()))
                            .filter(results -> isAcceptable(room, results))
                            .isPresent());
        }
        if (most > 0 && judge.whole().withFire() && asItIs.verdict() == Verdict.PASS) {
            most = greatest(
                    fewest,
                    most,
                    most,
                    people -> with(room, people, Extent.WHOLE)
                            .filter(results -> results.verdict() == Verdict.PASS)
                            .isPresent());
        }
        return most;
    }

    /** By bisection from a first guess, which takes it that a number is safe if a greater one is; 0 if none is. */
    private static int greatest(int fewest, int most, int guess, IntPredicate safe) {
        boolean guessed = safe.test(guess);
        if (!guessed && !safe.test(fewest)) {
            return 0;
        }
        int enough = guessed ? guess : fewest;
        int tooMany = guessed ? most + 1 : guess;
        while (tooMany - enough > 1) {
            int people = Math.min(2 * enough + CROWD, (enough + tooMany) / 2);
            if (safe.test(people)) {
                enough = people;
            } else {
                tooMany = people;
            }
        }
        return enough;
    }

    private Optional<Results> with(SpaceResult room, int people, Extent extent) {
        SettingsChange change = SettingsChange.occupants(room.guid(), people);
        return judge.resultsWith(
                extent.origins().isEmpty()
                        ? change
                        : change.and(SettingsChange.fireIn(room.guid(), Text.verbatim("advice"))),
                extent);
    }

    private static boolean isAcceptable(SpaceResult room, Results results) {
        RiskResult risk = results.risk();
        return risk != null
                && results.spaces().stream()
                        .filter(space -> space.guid().equals(room.guid()))
                        .allMatch(space ->
                                space.risk() != null && Standards.of(risk).isAcceptable(space.risk()));
    }

    /** Whether a fault is of the room, or of one of its doors. */
    private boolean names(FindingResult fault, SpaceResult room) {
        return fault.guids().contains(room.guid())
                || asItIs.doors().stream()
                        .anyMatch(door -> door.spaces().contains(room.guid())
                                && fault.guids().contains(door.guid()));
    }

    private static String key(FindingResult fault) {
        return fault.code() + fault.guids();
    }
}
