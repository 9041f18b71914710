package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.geometry.internal.model.Link;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.zoning.Dwellings;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Start;
import io.ifcegress.routing.internal.graph.Trail;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;

/** The number of exits from each room and each wing, their spacing, and what is left when the largest is lost. */
final class ExitChecks {
    /** A room with a wider opening is a part of an open plan, and has no exits of its own to count. */
    private static final double OPEN_PLAN_M = 3;

    private final Traffic traffic;
    private final Audit audit;
    private final Survey survey;

    /**
     * A room or a wing.
     *
     * @param kind the variant of the messages
     * @param exits each with the links that make it up
     * @param people all who leave it
     */
    private record Place(
            String kind, String label, List<String> guids, List<List<Integer>> exits, int people, List<Space> rooms) {}

    ExitChecks(Traffic traffic, Audit audit, Survey survey) {
        this.traffic = traffic;
        this.audit = audit;
        this.survey = survey;
    }

    /** Returns how many exits the wing needs. */
    int check(Wing wing, double longestM) {
        int mostOfARoom = wing.spaces().stream().mapToInt(this::checkRoom).max().orElse(1);
        List<Space> rooms = wing.spaces().stream().map(traffic::space).toList();
        Space largest = rooms.stream().max(Comparator.comparing(Space::areaM2)).orElseThrow();
        int occupants = wing.spaces().stream().mapToInt(traffic.plan::occupants).sum();
        Set<Integer> homes =
                wing.spaces().stream().map(traffic.zoning.dwellings()::of).collect(Collectors.toSet());
        Case at = new Case(SpaceUse.CORRIDOR, largest)
                .with(Fact.PEOPLE, occupants)
                .with(Fact.AREA, rooms.stream().mapToDouble(Space::areaM2).sum())
                .with(Fact.VOLUME, 0)
                .with(Fact.HEIGHT, audit.situation.heightOf(largest))
                .with(Fact.BASEMENT, audit.situation.isBasement(largest))
                .with(Fact.LEVEL, audit.situation.levelOf(largest))
                .with(Fact.DISTANCE, longestM)
                .with(Fact.DWELLINGS, (double) homes.stream()
                        .filter(dwelling -> dwelling != Dwellings.NONE)
                        .count())
                .with(Fact.IN_DWELLING, homes.size() == 1 && !homes.contains(Dwellings.NONE))
                .with(Fact.ROOM_EXITS, mostOfARoom);
        Limit needed = audit.limit(Rule.STOREY_EXITS, at).orElse(null);
        if (needed == null || needed.value() <= 1 || occupants == 0) {
            return 1;
        }
        if (rooms.stream().filter(room -> room.areaM2() > 0).count() == 1 && mostOfARoom >= needed.value()) {
            return mostOfARoom; // The room is the whole wing, and has been checked.
        }
        var place = new Place(
                "storey",
                traffic.ways.building().storeys().get(largest.storey()).name() + ": " + largest.label(),
                List.of(largest.guid()),
                wing.exits().stream()
                        .map(exit -> exit.crossings().stream()
                                .map(Segment::link)
                                .distinct()
                                .toList())
                        .toList(),
                Math.max(occupants, leaving(wing)),
                rooms);
        double corridorM = wing.spaces().stream()
                .filter(traffic.zoning::isCorridor)
                .mapToDouble(space -> diagonal(List.of(traffic.space(space))).getLength())
                .max()
                .orElse(0);
        check(
                place,
                needed,
                Rule.STOREY_EXIT_SPACING,
                at.with(Fact.DIAGONAL, diagonal(rooms).getLength()).with(Fact.LENGTH, corridorM));
        return (int) Math.ceil(needed.value());
    }

    private int leaving(Wing wing) {
        return wing.exits().stream()
                .flatMap(exit -> exit.crossings().stream())
                .collect(Collectors.toMap(Segment::link, traffic::peopleOver, Math::max))
                .values()
                .stream()
                .reduce(0, Integer::sum);
    }

    /** A terrace or a stairwell lies in no wing, and its ways out are not a room's exits. */
    void passOver(int space) {
        if (exitsNeeded(roomCase(space)) != null) {
            audit.notApplied(Rule.ROOM_EXITS, traffic.space(space));
        }
    }

    /** Those who only pass along a corridor or a lobby count towards the storey's exits, and not towards its own. */
    private Case roomCase(int space) {
        Space room = traffic.space(space);
        boolean passed = traffic.zoning.isCirculation(space) || room.outdoor();
        return Case.in(room)
                .with(Fact.PEOPLE, passed ? traffic.plan.occupants(space) : traffic.peopleLeaving(space))
                .with(Fact.DISTANCE, passed ? 0 : DistanceChecks.withinRoomM(traffic, space))
                .with(Fact.BASEMENT, audit.situation.isBasement(room));
    }

    /** Null where one is enough. */
    private @Nullable Limit exitsNeeded(Case at) {
        return audit.limit(Rule.ROOM_EXITS, at)
                .filter(limit -> limit.value() > 1)
                .orElse(null);
    }

    private int checkRoom(int space) {
        Space room = traffic.space(space);
        int people = traffic.peopleLeaving(space);
        // An office still needs its exits while its own people are at a meeting, if others leave through it.
        boolean passedOnly = traffic.zoning.isThoroughfare(space) || !room.use().isOccupied();
        if ((traffic.plan.occupants(space) == 0 && passedOnly) || people == 0) {
            return 1;
        }
        Case at = roomCase(space);
        Limit needed = exitsNeeded(at);
        if (needed == null) {
            return 1;
        }
        BitSet wayOut = traffic.ways.reachableWithout(space);
        List<Segment> exits = traffic.graph.crossingsOutOf(space).stream()
                .filter(out -> out.leadsOutside() || wayOut.get(out.nextSpace()))
                .filter(out -> traffic.isTaken(out) || (!traffic.ways.isUnfit(out.link()) && !isBarred(room, out)))
                .toList();
        if (exits.stream()
                .anyMatch(out -> !out.leadsOutside()
                        && traffic.ways.get(out.link()) instanceof Passage passage
                        && passage.widthM() > OPEN_PLAN_M)) {
            audit.notApplied(Rule.ROOM_EXITS, room);
        } else {
            List<List<Integer>> links =
                    exits.stream().map(out -> List.of(out.link())).distinct().toList();
            check(
                    new Place("room", room.label(), List.of(room.guid()), links, people, List.of(room)),
                    needed,
                    Rule.ROOM_EXIT_SPACING,
                    at.with(Fact.DIAGONAL, diagonal(List.of(room)).getLength()));
        }
        return (int) Math.ceil(needed.value());
    }

    /** Whether a way leads through a room that the rules let nobody escape through, such as a kitchen or a store. */
    private boolean isBarred(Space room, Segment out) {
        return traffic.plan.routes().trail(new Start(0, out, 0, 0, 0)).onwards().stream()
                .map(Trail::crossing)
                .filter(step -> !step.leadsOutside())
                .map(step -> traffic.space(step.nextSpace()))
                .filter(next -> next.use() != room.use())
                .anyMatch(next -> audit.limit(Rule.THROUGH_ROOM, Case.in(next))
                        .filter(limit -> limit.value() == 0)
                        .isPresent());
    }

    private void check(Place place, Limit needed, Rule spacing, Case at) {
        int count = place.exits().size();
        if (count < needed.value()) {
            breach("exit-count", place, List.of(), count, needed, Message.fixed(at.get(Fact.PEOPLE), 0));
        }
        if (count < 2) {
            return;
        }
        LineSegment apart = IntStream.range(0, count)
                .boxed()
                .flatMap(a -> IntStream.range(0, a)
                        .mapToObj(
                                b -> between(place.exits().get(a), place.exits().get(b))))
                .max(Comparator.comparingDouble(LineSegment::getLength))
                .orElseThrow();
        double apartM = apart.getLength();
        Optional<Limit> least = audit.limit(spacing, at);
        least.ifPresent(limit -> {
            int storey = place.rooms().get(0).storey();
            survey.measured.add(new Survey.Measured(
                    storey, Survey.Kind.SEPARATION, apartM, limit.value(), () -> List.of(apart.p0, apart.p1)));
            survey.measured.add(new Survey.Measured(
                    storey,
                    Survey.Kind.DIAGONAL,
                    at.get(Fact.DIAGONAL),
                    null,
                    () -> List.of(diagonal(place.rooms()).getCoordinates())));
        });
        least.filter(limit -> apartM < limit.value())
                .ifPresent(limit -> breach(
                        "exit-spacing",
                        place,
                        place.exits().stream().flatMap(List::stream).toList(),
                        apartM,
                        limit,
                        ""));
        audit.limit(Rule.EXIT_LOSS, at.with(Fact.PEOPLE, place.people()))
                .ifPresent(limit -> checkLoss(place, limit, at));
    }

    private void checkLoss(Place place, Limit limit, Case at) {
        List<Double> capacities = new ArrayList<>();
        for (List<Integer> exit : place.exits()) {
            double people = 0;
            for (int link : exit) {
                Limit capacity = audit.limit(Rule.EXIT_CAPACITY, at.with(Fact.WIDTH, traffic.ways.clearWidthM(link)))
                        .orElse(null);
                if (capacity == null) {
                    audit.notApplied(Rule.EXIT_CAPACITY, Objects.requireNonNull(at.place));
                    return;
                }
                people += Math.floor(capacity.value() + 1e-6);
            }
            capacities.add(people);
        }
        double most = capacities.stream().reduce(0.0, Math::max);
        double left = capacities.stream().reduce(0.0, Double::sum) - most;
        var needed = limit.roundedUp(1);
        if (left < needed.value()) {
            List<Integer> lost = place.exits().get(capacities.indexOf(most));
            breach("exit-loss", place, lost, left, needed, traffic.ways.label(lost.get(0)));
        }
    }

    private void breach(String code, Place place, List<Integer> links, double actual, Limit limit, String more) {
        List<String> guids = Stream.concat(
                        place.guids().stream(),
                        links.stream()
                                .map(traffic.ways::get)
                                .filter(link -> !(link instanceof Passage))
                                .map(Link::guid))
                .distinct()
                .toList();
        audit.breach(code + "." + place.kind(), Severity.ERROR, guids, actual, limit, place.label(), more);
    }

    /** Between the nearest edges, in a straight line. */
    private LineSegment between(List<Integer> one, List<Integer> other) {
        return one.stream()
                .flatMap(a -> other.stream().map(b -> line(a).closestPoints(line(b))))
                .map(ends -> new LineSegment(ends[0], ends[1]))
                .min(Comparator.comparingDouble(LineSegment::getLength))
                .orElseThrow();
    }

    private LineSegment line(int index) {
        Link link = traffic.ways.get(index);
        LineSegment threshold = link.threshold();
        return threshold != null
                ? threshold
                : new LineSegment(link.from().point(), link.to().point());
    }

    static Geometry diagonal(List<Space> rooms) {
        Coordinate[] corners = rooms.stream()
                .flatMap(room -> Stream.of(room.footprint().getCoordinates()))
                .toArray(Coordinate[]::new);
        return new MinimumBoundingCircle(new GeometryFactory().createMultiPointFromCoords(corners))
                .getMaximumDiameter();
    }
}
