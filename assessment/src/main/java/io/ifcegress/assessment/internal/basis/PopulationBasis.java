package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.routing.internal.flow.Profile;
import io.ifcegress.routing.internal.people.Population;
import io.ifcegress.settings.internal.Match;
import io.ifcegress.settings.internal.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the settings say of the occupants: their kinds, their exits and refuges, and when each storey sets off. */
public final class PopulationBasis {
    /** Each way in which the people may be spread over the rooms, the usual one first. */
    public final List<Population> spreads;

    /** By space: what a phased evacuation adds to the start time. */
    public final Map<Integer, Double> delayS = new TreeMap<>();

    /** By space: t_нэ where it is not the building's. */
    public final Map<Integer, Double> ownStartS = new TreeMap<>();

    /** By space: t_нэ of a part whose class is not the building's. */
    public final Map<Integer, Double> partStartS = new TreeMap<>();

    private final Building building;
    private final List<Integer> occupants;
    private final Map<Integer, Profile> profiles = new HashMap<>();
    private final Map<Integer, Settings.SpaceEntry> counted = new HashMap<>();
    private final Map<Integer, Integer> exits = new TreeMap<>();
    private final Set<Integer> refuges = new TreeSet<>();
    private final Map<Integer, Double> spacesBlockedS = new TreeMap<>();

    public PopulationBasis(Settings settings, BuildingBasis basis) {
        building = basis.mended;
        occupants = basis.occupants.counts();
        Settings.Evacuation given = settings.evacuation();
        for (Settings.SpaceEntry entry : settings.spaces()) {
            entry.match().spacesOf(building).stream()
                    .filter(space -> building.spaces().get(space).isUsed())
                    .forEach(space -> apply(entry, space));
        }
        for (Settings.Phase phase : given.phases()) {
            List<Integer> storeys = phase.storey().storeysOf(building);
            IntStream.range(0, occupants.size())
                    .filter(space ->
                            storeys.contains(building.spaces().get(space).storey()))
                    .forEach(space -> delayS.put(space, phase.delay()));
        }
        var population = new Population(
                occupants,
                usual(given, basis.ledger),
                groups(shares(given.groups())),
                exits,
                refuges,
                given.exitChoice() == Settings.ExitChoice.BALANCED,
                new Population.Blockages(doorsBlockedS(settings.doors()), spacesBlockedS),
                null);
        spreads = HeadCount.spreads(basis, settings.building().headCount()).stream()
                .map(people -> people.equals(occupants) ? population : population.varied(people, null))
                .toList();
        Stream.concat(
                        Stream.of(population.usual()),
                        population.groups().values().stream()
                                .flatMap(List::stream)
                                .map(Population.Group::profile))
                .filter(profile -> !profile.confirmed())
                .distinct()
                .forEach(profile -> basis.ledger.assumeUnconfirmed(
                        "evacuation.profile",
                        Text.verbatim(profile.name()),
                        Message.of(
                                "assessment.assumed.profile", Text.decimal("" + profile.areaM2()), profile.source())));
    }

    private void apply(Settings.SpaceEntry entry, int space) {
        if (entry.profile() != null) {
            profiles.put(space, entry.profile());
        }
        if (entry.groups() != null) {
            counted.put(space, entry);
        }
        if (entry.exit() != null) {
            exits.put(space, exit(entry.exit()));
        }
        if (Boolean.TRUE.equals(entry.refuge())) {
            refuges.add(space);
        } else if (entry.refuge() != null) {
            refuges.remove(space);
        }
        if (entry.startTime() != null) {
            ownStartS.put(space, entry.startTime());
        }
        if (entry.blockedAt() != null) {
            spacesBlockedS.put(space, entry.blockedAt());
        }
    }

    private int exit(Match match) {
        List<Integer> doors = match.doorsOf(building).stream()
                .filter(door -> building.doors().get(door).exit()
                        && !building.doors().get(door).closed())
                .toList();
        if (doors.size() != 1) {
            throw BadInputException.at(
                    match.place(), "assessment.match.not-one-exit", match.pattern(), "" + doors.size());
        }
        return doors.get(0);
    }

    private Map<Integer, Double> doorsBlockedS(List<Settings.DoorEntry> entries) {
        Map<Integer, Double> blockedS = new TreeMap<>();
        for (Settings.DoorEntry entry : entries) {
            Double timeS = entry.blockedAt();
            if (timeS != null) {
                entry.match().doorsOf(building).forEach(door -> blockedS.put(door, timeS));
            }
        }
        return blockedS;
    }

    private static Profile usual(Settings.Evacuation given, Ledger ledger) {
        if (given.profile() != null) {
            return given.personArea() == null
                    ? given.profile()
                    : given.profile().withAreaM2(given.personArea());
        }
        return Profile.ADULT.withAreaM2(
                ledger.givenOr(given.personArea(), Profile.ADULT.areaM2(), "evacuation.personArea", "person-area"));
    }

    private static Map<Profile, Double> shares(List<Settings.Share> given) {
        Map<Profile, Double> shares = new LinkedHashMap<>();
        given.forEach(share -> shares.put(share.profile(), share.share()));
        double total = shares.values().stream().mapToDouble(share -> share).sum();
        if (total > 1 + 1e-9) {
            throw new BadInputException("assessment.groups.shares", "" + Rounding.significant(total));
        }
        return shares;
    }

    /**
     * A share's fractions are carried from space to space, so that the building as a whole has it, rounded up. The
     * spaces are taken by GlobalId, which does not depend on the order of the file.
     */
    private Map<Integer, List<Population.Group>> groups(Map<Profile, Double> shares) {
        Map<Integer, List<Population.Group>> groups = new TreeMap<>();
        Map<Profile, Double> owed = new HashMap<>();
        List<Integer> spaces = IntStream.range(0, occupants.size())
                .boxed()
                .sorted(Comparator.comparing(
                        space -> building.spaces().get(space).guid()))
                .toList();
        for (int space : spaces) {
            Settings.SpaceEntry entry = counted.get(space);
            List<Population.Group> found =
                    entry != null ? counts(entry, space) : shared(occupants.get(space), shares, owed);
            Profile own = profiles.get(space);
            if (own != null) {
                found.add(new Population.Group(own, occupants.get(space) - total(found)));
            }
            found.removeIf(group -> group.people() == 0);
            if (!found.isEmpty()) {
                groups.put(space, found);
            }
        }
        return groups;
    }

    private static List<Population.Group> shared(int people, Map<Profile, Double> shares, Map<Profile, Double> owed) {
        List<Population.Group> groups = new ArrayList<>();
        shares.forEach((profile, share) -> {
            double due = owed.getOrDefault(profile, 0.0) + share * people;
            int count = Math.min(people - total(groups), (int) Math.ceil(due - 1e-9));
            groups.add(new Population.Group(profile, count));
            owed.put(profile, due - count);
        });
        return groups;
    }

    private List<Population.Group> counts(Settings.SpaceEntry entry, int space) {
        List<Population.Group> groups = new ArrayList<>();
        if (entry.groups() != null) {
            entry.groups().forEach(group -> groups.add(new Population.Group(group.profile(), group.count())));
        }
        if (total(groups) > occupants.get(space)) {
            throw BadInputException.at(
                    entry.match().place(),
                    "assessment.groups.too-many",
                    "" + total(groups),
                    building.spaces().get(space).label(),
                    "" + occupants.get(space));
        }
        return groups;
    }

    private static int total(List<Population.Group> groups) {
        return groups.stream().mapToInt(Population.Group::people).sum();
    }
}
