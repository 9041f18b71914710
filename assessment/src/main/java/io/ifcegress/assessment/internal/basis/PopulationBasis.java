package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.Doubt;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Labels;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.risk.internal.method.GroupMix;
import io.ifcegress.risk.internal.study.Stretchers;
import io.ifcegress.routing.internal.flow.Profile;
import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Terms;
import io.ifcegress.routing.internal.graph.Ways;
import io.ifcegress.routing.internal.people.Population;
import io.ifcegress.settings.internal.BuildingType;
import io.ifcegress.settings.internal.Match;
import io.ifcegress.settings.internal.Scalars;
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
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

    public final Stretchers stretchers;

    private final Map<Integer, Integer> immobile = new TreeMap<>();
    private final Map<String, Double> corrected;
    private final Building building;
    private final List<Integer> occupants;
    private final Map<Integer, Profile> profiles = new HashMap<>();
    private final Map<Integer, Settings.SpaceEntry> counted = new HashMap<>();
    private final Map<Integer, Integer> exits = new TreeMap<>();
    private final Set<Integer> refuges = new TreeSet<>();
    private final Map<Integer, Double> spacesBlockedS = new TreeMap<>();

    public PopulationBasis(Settings settings, BuildingBasis basis) {
        building = basis.mended;
        corrected = basis.profileFigures;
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
        BuildingType type = settings.building().type();
        GroupMix mix = given.profile() != null || !given.groups().isEmpty()
                ? null
                : basis.method
                        .groups(basis.classKey(), type == null ? null : type.key())
                        .orElse(null);
        stretchers = stretchers(given.staff(), basis);
        Profile usual = mix == null
                ? usual(given, basis.ledger)
                : Profile.find(mix.usual()).orElseThrow();
        var population = new Population(
                occupants,
                (given.personArea() == null ? usual : usual.withAreaM2(given.personArea())).replacing(corrected),
                mix == null ? groups(shares(given.groups()), space -> true) : assumedGroups(mix, basis),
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

    /** Those in a refuge are safe where they are. */
    private Stretchers stretchers(@Nullable Integer staff, BuildingBasis basis) {
        immobile.keySet().removeAll(refuges);
        immobile.values().removeIf(people -> people == 0);
        if (immobile.isEmpty()) {
            return Stretchers.NONE;
        }
        if (staff == null) {
            throw new BadInputException(
                    "assessment.immobile.no-staff",
                    building.spaces().get(immobile.keySet().iterator().next()).label());
        }
        basis.ledger.assumeUnconfirmed(
                "spaces.immobile",
                Text.whole(immobile.values().stream().mapToInt(people -> people).sum()),
                Ledger.because("stretchers", "" + staff / 2));
        return new Stretchers(
                immobile,
                staff,
                Stretchers.NONE.figures().with(basis.method.figures().all()));
    }

    /** A floor that wheelchair users cannot leave is one that a lawful design does not open to them. */
    private Map<Integer, List<Population.Group>> assumedGroups(GroupMix mix, BuildingBasis basis) {
        Map<Profile, Double> shares = new LinkedHashMap<>();
        mix.shares().forEach((name, share) -> shares.put(Profile.find(name).orElseThrow(), share));
        String words = Stream.concat(
                        Stream.of(mix.usual()),
                        mix.shares().entrySet().stream()
                                .map(share ->
                                        share.getKey() + " " + Scalars.plain(Rounding.significant(share.getValue()))))
                .collect(Collectors.joining(", "));
        basis.ledger.assumeUnconfirmed(
                "evacuation.groups", Text.verbatim(words), Ledger.because("group-mix", basis.classKey()));
        if (shares.keySet().stream().allMatch(Profile::takesStairs)) {
            return groups(shares, space -> true);
        }
        Routes stepFree = new Routes(
                        new EvacuationGraph(new Ways(building, basis.frameAllowanceM)), Routes.Limits.NO_FIRE)
                .under(Terms.onWheels(refuges));
        IntPredicate open =
                space -> refuges.contains(space) || stepFree.startAt(space, 0).isPresent();
        List<Space> shut = IntStream.range(0, occupants.size())
                .filter(space -> occupants.get(space) > 0 && basis.reachable.get(space) && !open.test(space))
                .mapToObj(building.spaces()::get)
                .toList();
        if (!shut.isEmpty()) {
            basis.ledger.findings.add(Finding.of(
                    "assessment.no-wheelchairs",
                    Severity.WARNING,
                    shut.stream().map(Space::guid).toList(),
                    Labels.ofSpaces(shut)));
            basis.ledger.doubts.add(Doubt.ASSUMED);
        }
        return groups(shares, open);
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
        if (entry.immobile() != null) {
            immobile.put(space, entry.immobile());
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
            return given.profile();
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
    private Map<Integer, List<Population.Group>> groups(Map<Profile, Double> shares, IntPredicate openToWheels) {
        Map<Integer, List<Population.Group>> groups = new TreeMap<>();
        Map<Profile, Double> owed = new HashMap<>();
        List<Integer> spaces = IntStream.range(0, occupants.size())
                .boxed()
                .sorted(Comparator.comparing(
                        space -> building.spaces().get(space).guid()))
                .toList();
        for (int space : spaces) {
            Settings.SpaceEntry entry = counted.get(space);
            List<Population.Group> found = entry != null
                    ? counts(entry, space)
                    : shared(occupants.get(space), shares, owed, occupants.get(space) > 0 && openToWheels.test(space));
            Profile own = profiles.get(space);
            if (own != null) {
                found.add(new Population.Group(own, occupants.get(space) - total(found)));
            }
            found.removeIf(group -> group.people() == 0);
            found.replaceAll(group -> new Population.Group(group.profile().replacing(corrected), group.people()));
            if (!found.isEmpty()) {
                groups.put(space, found);
            }
        }
        return groups;
    }

    private static List<Population.Group> shared(
            int people, Map<Profile, Double> shares, Map<Profile, Double> owed, boolean openToWheels) {
        List<Population.Group> groups = new ArrayList<>();
        shares.forEach((profile, share) -> {
            double due = owed.getOrDefault(profile, 0.0) + share * people;
            int count = !openToWheels && !profile.takesStairs()
                    ? 0
                    : Math.min(people - total(groups), (int) Math.ceil(due - 1e-9));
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
