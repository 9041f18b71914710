package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Labels;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.zoning.Dwellings;
import io.ifcegress.geometry.internal.zoning.Zoning;
import io.ifcegress.settings.internal.FunctionalClass;
import io.ifcegress.settings.internal.Settings;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The class of each space. It is the building's, but for the parts of a mixed-use building that have their own. */
public final class Parts {
    private static final String KEY = "spaces.class";

    /** A smaller shop, office or garage serves the building, as a porter's lodge does. */
    private static final double LEAST_PART_M2 = 50;

    private final FunctionalClass whole;
    private final Map<Integer, FunctionalClass> own = new TreeMap<>();

    /** A class that somebody has stated holds for the whole building, and only the settings part it. */
    Parts(
            Building building,
            Zoning zoning,
            Input<FunctionalClass> buildingClass,
            List<Settings.SpaceEntry> entries,
            Ledger ledger) {
        whole = buildingClass.value();
        if (!buildingClass.isStated() && whole != FunctionalClass.F1_4) {
            find(building, zoning);
        }
        Map<Integer, FunctionalClass> given = new TreeMap<>();
        for (Settings.SpaceEntry entry : entries) {
            FunctionalClass stated = entry.statedClass();
            if (stated != null) {
                entry.match().spacesOf(building).forEach(space -> given.put(space, stated));
            }
        }
        own.keySet().removeAll(given.keySet());
        byClass()
                .forEach((part, spaces) -> ledger.assume(
                        KEY,
                        part.key(),
                        "class.part",
                        Labels.ofSpaces(
                                spaces.stream().map(building.spaces()::get).toList())));
        own.putAll(given);
        own.values().removeIf(whole::equals);
    }

    /** As in {@code F4.3}. */
    public String classOf(int space) {
        return own.getOrDefault(space, whole).key();
    }

    /** The spaces of each class but the building's. */
    public Map<FunctionalClass, List<Integer>> byClass() {
        return own.keySet().stream()
                .collect(Collectors.groupingBy(
                        space -> own.getOrDefault(space, whole), TreeMap::new, Collectors.toList()));
    }

    /** The same by GlobalId. */
    Map<String, String> bySpace(Building building) {
        Map<String, String> classes = new HashMap<>();
        own.forEach((space, part) -> classes.put(building.spaces().get(space).guid(), part.key()));
        return classes;
    }

    private void find(Building building, Zoning zoning) {
        Dwellings dwellings = zoning.dwellings();
        if (!whole.key().startsWith("F1")) {
            dwellings.all().forEach(home -> home.forEach(space -> own.put(space, FunctionalClass.F1_3)));
        }
        var seen = new BitSet();
        for (int first = 0; first < building.spaces().size(); first++) {
            if (!seen.get(first)
                    && building.spaces().get(first).isUsed()
                    && !building.spaces().get(first).outdoor()) {
                List<Integer> joined = zoning.joinedIndoors(first);
                joined.forEach(seen::set);
                boolean homes = joined.stream().anyMatch(space -> dwellings.of(space) != Dwellings.NONE);
                List<Integer> others = joined.stream()
                        .filter(space -> dwellings.of(space) == Dwellings.NONE)
                        .toList();
                if (!homes) {
                    vote(building, others);
                } else if (whole == FunctionalClass.F1_3) {
                    // The common stairs and corridors belong to the flats.
                    others.stream()
                            .filter(space -> building.spaces().get(space).use().isOccupied()
                                    || building.spaces().get(space).use() == SpaceUse.PARKING)
                            .collect(Collectors.groupingBy(zoning::storeyOf))
                            .values()
                            .forEach(rooms -> vote(building, rooms));
                }
            }
        }
    }

    private void vote(Building building, List<Integer> spaces) {
        List<Space> rooms = spaces.stream().map(building.spaces()::get).toList();
        if (rooms.stream().mapToDouble(Space::areaM2).sum() >= LEAST_PART_M2) {
            ClassVote.of(rooms)
                    .filter(vote -> !(vote.isResidential() && whole.key().startsWith("F1"))
                            && !vote.uses().equals(List.of(SpaceUse.STORAGE.key())))
                    .filter(vote -> vote.named() != whole
                            && !(whole == FunctionalClass.F4_2 && vote.named() == FunctionalClass.F4_1))
                    .ifPresent(vote -> spaces.forEach(space -> own.put(space, vote.named())));
        }
    }
}
