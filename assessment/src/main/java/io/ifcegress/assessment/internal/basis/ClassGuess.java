package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Phrases;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Clues;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.model.Storey;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.zoning.Dwellings;
import io.ifcegress.settings.internal.FunctionalClass;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Infers a building's class of functional fire hazard, when the settings give none.
 *
 * @param others the classes that it might well have instead
 */
record ClassGuess(Input<FunctionalClass> chosen, List<FunctionalClass> others) {
    private static final String KEY = "building.class";
    private static final Pattern CODE = Pattern.compile("(?iu)(?<![\\p{L}\\d])[fф] ?([1-5])[.,]([1-7])(?!\\d)");

    /** With nothing but its plan to go by, a building is taken for a house up to this floor area. */
    private static final double USUAL_HOUSE_M2 = 300;

    /** A larger room of unknown use is a hall or a shop floor, unless something else shows a home. */
    private static final double USUAL_LIVING_ROOM_M2 = 50;

    /** Fewer rooms are a kiosk or a shed. */
    private static final int LEAST_HOUSE_ROOMS = 4;

    /** A house has at most three storeys (SP 55.13330), and may have a cellar and a loft. */
    private static final int MOST_HOUSE_LEVELS = 5;

    /** A floor this far above another is the next storey. */
    private static final double NEXT_STOREY_M = 2;

    private static final Set<SpaceUse> PUBLIC = EnumSet.of(
            SpaceUse.MEETING,
            SpaceUse.CLASSROOM,
            SpaceUse.LABORATORY,
            SpaceUse.ASSEMBLY,
            SpaceUse.RETAIL,
            SpaceUse.WAITING,
            SpaceUse.WARD,
            SpaceUse.LIFT);

    static ClassGuess of(Building building, Dwellings dwellings, @Nullable FunctionalClass given) {
        if (given != null) {
            return new ClassGuess(Input.given(KEY, given), List.of());
        }
        Matcher code = CODE.matcher(building.useHint());
        Optional<FunctionalClass> stated =
                code.find() ? FunctionalClass.named("F" + code.group(1) + "." + code.group(2)) : Optional.empty();
        if (stated.isPresent()) {
            return new ClassGuess(Input.read(KEY, stated.get()), List.of());
        }
        List<Space> rooms = building.spaces().stream()
                .filter(space -> space.isUsed() && !space.outdoor())
                .toList();
        double homesM2 = areaM2(dwellings.all().stream().flatMap(List::stream).map(building.spaces()::get));
        ClassVote vote = ClassVote.of(rooms).orElse(null);
        if (homesM2 > areaM2(rooms.stream()) / 2 || (vote != null && vote.isResidential())) {
            return residential(building, rooms, dwellings);
        }
        boolean named = building.clues().words().contains(Clues.Word.HOUSE)
                || building.clues().words().contains(Clues.Word.RESIDENTIAL);
        // A garage, a cellar or a workshop is a part of many a house.
        if ((vote == null || vote.key().startsWith("F5")) && couldBeAHouse(building, rooms, named)) {
            return assumed(
                    FunctionalClass.F1_4,
                    Ledger.because(named ? "class.house-name" : "class.house-size"),
                    vote == null ? FunctionalClass.F4_3 : vote.named());
        } else if (vote != null) {
            FunctionalClass voted = vote.named();
            boolean college =
                    voted == FunctionalClass.F4_1 && building.clues().words().contains(Clues.Word.COLLEGE);
            return assumed(
                    college ? FunctionalClass.F4_2 : voted,
                    Message.of("assessment.assumed.class", Phrases.named(String.join(", ", vote.uses()))));
        }
        return building.clues().words().stream()
                .flatMap(word -> byName(word).stream())
                .findFirst()
                .map(kind -> assumed(kind, Ledger.because("class.name"), FunctionalClass.F4_3))
                .orElseGet(() -> assumed(
                        FunctionalClass.F4_3,
                        Ledger.because("class-unknown"),
                        areaM2(rooms.stream()) <= Dwellings.LARGEST_M2 ? FunctionalClass.F1_4 : FunctionalClass.F1_3));
    }

    private static Optional<FunctionalClass> byName(Clues.Word word) {
        return Optional.ofNullable(
                switch (word) {
                    case FLATS, RESIDENTIAL -> FunctionalClass.F1_3;
                    case HOSTEL, HOTEL -> FunctionalClass.F1_2;
                    case HOSPITAL -> FunctionalClass.F1_1;
                    case SCHOOL -> FunctionalClass.F4_1;
                    case COLLEGE -> FunctionalClass.F4_2;
                    case OFFICES -> FunctionalClass.F4_3;
                    // Many a large office is called a house.
                    case HOUSE -> null;
                });
    }

    private static boolean couldBeAHouse(Building building, List<Space> rooms, boolean named) {
        Clues clues = building.clues();
        boolean furnished = rooms.stream()
                .anyMatch(room -> clues.has(room, Clues.Fitting.BED) || clues.has(room, Clues.Fitting.BATH));
        boolean small = (named || furnished)
                ? areaM2(rooms.stream()) <= Dwellings.LARGEST_M2
                : areaM2(rooms.stream()) <= USUAL_HOUSE_M2
                        && rooms.size() >= LEAST_HOUSE_ROOMS
                        && rooms.stream().allMatch(room -> room.areaM2() <= USUAL_LIVING_ROOM_M2);
        return small
                && isLow(building)
                && clues.words().stream().allMatch(word -> word == Clues.Word.HOUSE || word == Clues.Word.RESIDENTIAL)
                && building.spaces().stream().noneMatch(room -> PUBLIC.contains(room.use()))
                && rooms.stream()
                                .map(room -> room.occupancy().people())
                                .filter(Objects::nonNull)
                                .mapToInt(people -> people)
                                .sum()
                        < 2 * Dwellings.MANY_BEDROOMS
                && rooms.stream()
                        .filter(room -> room.use() == SpaceUse.STAIR)
                        .collect(Collectors.groupingBy(Space::storey, Collectors.counting()))
                        .values()
                        .stream()
                        .allMatch(stairs -> stairs <= 2);
    }

    /** Storeys that are mere datums, such as those of footings or a parapet, lie too near the last to count. */
    private static boolean isLow(Building building) {
        int levels = 0;
        double lastZ = Double.NEGATIVE_INFINITY;
        for (Storey storey : building.storeys()) {
            if (storey.elevationM() - lastZ >= NEXT_STOREY_M) {
                levels++;
                lastZ = storey.elevationM();
            }
        }
        return levels <= MOST_HOUSE_LEVELS;
    }

    private static ClassGuess residential(Building building, List<Space> rooms, Dwellings dwellings) {
        Set<Clues.Word> words = building.clues().words();
        List<List<Integer>> homes = dwellings.all();
        int[] bedrooms = IntStream.range(0, building.spaces().size())
                .filter(dwellings::isSleptIn)
                .toArray();
        long hearths = Math.max(1, Math.max(count(rooms, SpaceUse.KITCHEN), count(rooms, SpaceUse.LIVING)));
        if (words.contains(Clues.Word.HOSPITAL)) {
            return assumed(FunctionalClass.F1_1, Ledger.because("class.name"), FunctionalClass.F1_2);
        } else if (words.contains(Clues.Word.HOTEL)
                || words.contains(Clues.Word.HOSTEL)
                || bedrooms.length >= Dwellings.MANY_BEDROOMS * hearths) {
            boolean hotel = !words.contains(Clues.Word.HOSTEL)
                    && (words.contains(Clues.Word.HOTEL) || 2 * count(rooms, SpaceUse.TOILET) > bedrooms.length);
            return assumed(
                    FunctionalClass.F1_2, Ledger.because(hotel ? "class.hotel" : "class.hostel"), FunctionalClass.F1_3);
        } else if (homes.size() > 1) {
            return IntStream.range(0, homes.size()).allMatch(dwellings::standsAlone) && !areStacked(building, dwellings)
                    ? assumed(FunctionalClass.F1_4, Ledger.because("class.terrace", "" + homes.size()))
                    : assumed(FunctionalClass.F1_3, Ledger.because("class.flats", "" + homes.size()));
        }
        boolean house = count(rooms, SpaceUse.KITCHEN) <= 2
                && areaM2(rooms.stream()) <= Dwellings.LARGEST_M2
                && isLow(building)
                && !words.contains(Clues.Word.FLATS);
        return house
                ? assumed(FunctionalClass.F1_4, Ledger.because("class.house"))
                : assumed(FunctionalClass.F1_3, Ledger.because("class.many-homes"), FunctionalClass.F1_2);
    }

    /** Flats that each have an outside stair are flats all the same. Houses may interlock, but each stands on the ground. */
    private static boolean areStacked(Building building, Dwellings dwellings) {
        List<Geometry> plots = dwellings.all().stream()
                .map(home -> Areas.union(home.stream()
                        .map(space -> building.spaces().get(space).footprint())
                        .toList()))
                .toList();
        double[] lowestZ = dwellings.all().stream()
                .mapToDouble(home -> home.stream()
                        .mapToDouble(space -> building.spaces().get(space).floorZ())
                        .min()
                        .orElseThrow())
                .toArray();
        return IntStream.range(0, plots.size())
                .anyMatch(one -> IntStream.range(0, one)
                        .anyMatch(other -> Math.abs(lowestZ[one] - lowestZ[other]) >= NEXT_STOREY_M
                                && Areas.common(plots.get(one), plots.get(other))
                                                .getArea()
                                        > Math.min(
                                                        plots.get(one).getArea(),
                                                        plots.get(other).getArea())
                                                / 4));
    }

    private static ClassGuess assumed(FunctionalClass chosen, Message reason, FunctionalClass... others) {
        return new ClassGuess(
                Input.givenOr(KEY, null, chosen, reason),
                Stream.of(others).filter(other -> other != chosen).toList());
    }

    private static long count(List<Space> rooms, SpaceUse use) {
        return rooms.stream().filter(room -> room.use() == use).count();
    }

    private static double areaM2(Stream<Space> rooms) {
        return rooms.mapToDouble(Space::areaM2).sum();
    }
}
