package io.ifcegress.routing.internal.people;

import io.ifcegress.routing.internal.flow.Profile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Who is in the building, and what governs their ways out.
 *
 * @param occupants by space
 * @param usual the kind of person that all are who belong to no group
 * @param groups by space: those among its occupants who are of another kind
 * @param exits by space: the link that its people are told to leave the building by
 * @param refuges the spaces in which those who cannot take stairs may wait
 * @param balanced people take a farther exit if the queue at the nearest would cost them more
 * @param scatter null if people are spread evenly, and those of a space set off together
 */
public record Population(
        List<Integer> occupants,
        Profile usual,
        Map<Integer, List<Group>> groups,
        Map<Integer, Integer> exits,
        Set<Integer> refuges,
        boolean balanced,
        Blockages blockages,
        @Nullable Scatter scatter) {

    /**
     * Puts people in random places, and gives each a start time of their own.
     *
     * @param lateness from a quantile to the factor on a space's start time
     */
    public record Scatter(long seed, DoubleUnaryOperator lateness) {}

    /** Some people of one kind. */
    public record Group(Profile profile, int people) {}

    /** When links and spaces become impassable, in seconds from ignition. */
    public record Blockages(Map<Integer, Double> linksS, Map<Integer, Double> spacesS) {
        public static final Blockages NONE = new Blockages(Map.of(), Map.of());

        public boolean isEmpty() {
            return linksS.isEmpty() && spacesS.isEmpty();
        }
    }

    /** All alike, and each bound for the nearest exit. */
    public static Population of(List<Integer> occupants, Profile profile) {
        return new Population(
                List.copyOf(occupants), profile, Map.of(), Map.of(), Set.of(), false, Blockages.NONE, null);
    }

    /** Other numbers of the same people. A group keeps its share, rounded up. */
    public Population varied(List<Integer> numbers, @Nullable Scatter how) {
        Map<Integer, List<Group>> scaled = new TreeMap<>();
        groups.forEach((space, all) -> {
            List<Group> here = new ArrayList<>();
            int left = numbers.get(space);
            for (Group group : all) {
                int people = Math.min(
                        left, (int) Math.ceil((double) group.people() * numbers.get(space) / occupants.get(space)));
                here.add(new Group(group.profile(), people));
                left -= people;
            }
            scaled.put(space, here);
        });
        return new Population(numbers, usual, scaled, exits, refuges, balanced, blockages, how);
    }

    /** One for each of a space's people, with each kind spread evenly through the list and the slowest first. */
    public List<Profile> profilesIn(int space) {
        List<Group> all = new ArrayList<>(groups.getOrDefault(space, List.of()));
        int others = occupants.get(space) - all.stream().mapToInt(Group::people).sum();
        if (all.isEmpty()) {
            return Collections.nCopies(others, usual);
        }
        all.add(new Group(usual, others));
        all.sort(Comparator.comparingDouble(group -> group.profile().freeMPerS()));
        List<Map.Entry<Double, Profile>> places = new ArrayList<>();
        for (Group group : all) {
            for (int i = 0; i < group.people(); i++) {
                places.add(Map.entry((double) i / group.people(), group.profile()));
            }
        }
        places.sort(Map.Entry.comparingByKey());
        return places.stream().map(Map.Entry::getValue).toList();
    }

    /** The same people, who share the exits by what each can pass. */
    public Population sharingExits() {
        return new Population(occupants, usual, groups, exits, refuges, true, blockages, scatter);
    }
}
