package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Phrases;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.settings.internal.FunctionalClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Infers a building's class of functional fire hazard, when the settings give none. */
final class ClassGuess {
    private static final String KEY = "building.class";
    private static final Pattern CODE = Pattern.compile("(?iu)(?<![\\p{L}\\d])[fф] ?([1-5])[.,]([1-7])(?!\\d)");

    /** The rooms that speak for a class must cover or weigh this share of the floor, or the guess rests on a stray name. */
    private static final double LEAST_SHARE = 0.3;

    private static final int LEAST_HOTEL_ROOMS = 8;
    private static final double LARGEST_HOUSE_M2 = 600;

    private ClassGuess() {}

    static Input<FunctionalClass> of(Building building, @Nullable FunctionalClass given) {
        if (given != null) {
            return Input.given(KEY, given);
        }
        Matcher code = CODE.matcher(building.useHint());
        Optional<FunctionalClass> stated =
                code.find() ? named("F" + code.group(1) + "." + code.group(2)) : Optional.empty();
        if (stated.isPresent()) {
            return Input.read(KEY, stated.get());
        }
        List<Space> rooms = building.spaces().stream()
                .filter(space -> space.isUsed() && !space.outdoor())
                .toList();
        Map<String, Double> weights = new LinkedHashMap<>();
        Map<String, Double> areasM2 = new HashMap<>();
        Map<String, List<String>> uses = new HashMap<>();
        for (Table.Row row : Table.read(ClassGuess.class, "class-by-use.tsv")) {
            double areaM2 =
                    areaM2(rooms.stream().filter(room -> room.use().key().equals(row.text("use"))));
            if (areaM2 > 0) {
                weights.merge(row.text("class"), areaM2 * row.number("weight"), Double::sum);
                areasM2.merge(row.text("class"), areaM2, Double::sum);
                uses.computeIfAbsent(row.text("class"), key -> new ArrayList<>())
                        .add(row.text("use"));
            }
        }
        Optional<String> winner = weights.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(vote -> Math.max(vote.getValue(), areasM2.getOrDefault(vote.getKey(), 0.0))
                        >= LEAST_SHARE * areaM2(rooms.stream()))
                .map(Map.Entry::getKey);
        if (winner.isEmpty()) {
            return Input.givenOr(KEY, null, FunctionalClass.F4_3, Ledger.because("class-unknown"));
        }
        FunctionalClass guess = named(winner.get()).orElseGet(() -> residential(rooms));
        return Input.givenOr(
                KEY,
                null,
                guess,
                Message.of(
                        "assessment.assumed.class",
                        Phrases.named(String.join(", ", uses.getOrDefault(winner.get(), List.of())))));
    }

    /** Many bedrooms to a kitchen make a hotel or a hostel, and one kitchen in a small building a house. */
    private static FunctionalClass residential(List<Space> rooms) {
        long kitchens = count(rooms, SpaceUse.KITCHEN);
        if (count(rooms, SpaceUse.BEDROOM)
                >= LEAST_HOTEL_ROOMS * Math.max(1, Math.max(kitchens, count(rooms, SpaceUse.LIVING)))) {
            return FunctionalClass.F1_2;
        }
        return kitchens <= 1 && areaM2(rooms.stream()) <= LARGEST_HOUSE_M2
                ? FunctionalClass.F1_4
                : FunctionalClass.F1_3;
    }

    private static Optional<FunctionalClass> named(String key) {
        return Stream.of(FunctionalClass.values())
                .filter(each -> each.key().equals(key))
                .findFirst();
    }

    private static long count(List<Space> rooms, SpaceUse use) {
        return rooms.stream().filter(room -> room.use() == use).count();
    }

    private static double areaM2(Stream<Space> rooms) {
        return rooms.mapToDouble(Space::areaM2).sum();
    }
}
