package io.ifcegress.routing.internal;

import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.routing.internal.flow.PathKind;
import io.ifcegress.routing.internal.graph.CrossSection;
import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Neck;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Trail;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Finds where the walks across each space must queue before they reach its exits: at the narrowest neck of each, and
 * at each cross-section that several streams share. Without the latter, every stream would get the whole width.
 */
final class SharedWays {
    /** A neck this close to a door is the door's own reveal. */
    private static final double REVEAL_M = 0.6;

    /** Fewer people than this are no crowd: they pass the narrowest way in about a second. */
    private static final int LEAST_CROWD = 3;

    /** Widths that differ by less are one width, drawn or rounded differently. */
    private static final double SAME_WIDTH_M = 0.02;

    /** A line up to this many of a corridor's mean widths runs across it, and not along it. */
    private static final double ACROSS_WIDTHS = 1.2;

    /**
     * A line that is crossed in one direction.
     *
     * @param number tells it from the others of its space
     * @param neck it is one of the space's necks, and not a place where streams part
     * @param widthM between the walls
     */
    record Throat(int number, boolean forwards, boolean neck, PathKind kind, double widthM) {}

    /** A throat, and how far along a walk it lies. */
    record Stop(Throat throat, double atM) {}

    /** One walk across a space, and all who take it. */
    private static final class Walk {
        final Trail trail;
        final List<Stop> stops = new ArrayList<>();
        int people;
        private @Nullable List<Coordinate> line;

        Walk(Trail trail) {
            this.trail = trail;
        }

        List<Coordinate> line() {
            line = line == null ? trail.line() : line;
            return line;
        }
    }

    /** The walks that pass a throat, and how far along each it lies. */
    private record Passers(Throat throat, Map<Walk, Double> atM) {
        int people() {
            return atM.keySet().stream().mapToInt(walk -> walk.people).sum();
        }

        /** What its people have left to walk in the space, added up. */
        double leftM() {
            return atM.entrySet().stream()
                    .mapToDouble(
                            each -> each.getKey().people * (each.getKey().trail.walkM() - each.getValue()))
                    .sum();
        }

        /** Whether nearly all of another's people pass here too, where it is no wider. */
        boolean holdsBack(Passers other) {
            return throat.widthM() < other.throat.widthM() + SAME_WIDTH_M
                    && other.atM.keySet().stream()
                                    .filter(walk -> !atM.containsKey(walk))
                                    .mapToInt(walk -> walk.people)
                                    .sum()
                            < LEAST_CROWD;
        }
    }

    private final EvacuationGraph graph;
    private final IdentityHashMap<Trail, Walk> walks = new IdentityHashMap<>();
    private final Set<Integer> usedLinks = new TreeSet<>();

    SharedWays(EvacuationGraph graph, List<Evacuee> evacuees) {
        this.graph = graph;
        Map<Integer, List<Walk>> bySpace = new TreeMap<>();
        for (Evacuee evacuee : evacuees) {
            for (Trail at = evacuee.trail(); at != null; at = at.next()) {
                Walk walk = walks.get(at);
                if (walk == null) {
                    walk = new Walk(at);
                    walks.put(at, walk);
                    bySpace.computeIfAbsent(at.crossing().space(), key -> new ArrayList<>())
                            .add(walk);
                }
                if (!evacuee.probe() && walk.people++ == 0) {
                    usedLinks.add(at.crossing().link());
                }
            }
        }
        bySpace.forEach(this::addStops);
    }

    /** In the order of walking. */
    List<Stop> stops(Trail trail) {
        return Objects.requireNonNull(walks.get(trail)).stops;
    }

    private void addStops(int space, List<Walk> all) {
        List<Passers> chosen = narrowestNecks(space, all);
        for (Passers stream : candidates(space, all)) {
            if (chosen.stream().noneMatch(other -> other.holdsBack(stream))) {
                // A neck that was the narrowest for some now holds all who pass it.
                chosen.stream()
                        .filter(other -> other.throat().equals(stream.throat()))
                        .findFirst()
                        .ifPresentOrElse(
                                other -> stream.atM().forEach(other.atM()::putIfAbsent), () -> chosen.add(stream));
            }
        }
        chosen.forEach(stream -> stream.atM().forEach((walk, atM) -> walk.stops.add(new Stop(stream.throat(), atM))));
        all.forEach(walk -> walk.stops.sort(Comparator.comparingDouble(Stop::atM)));
    }

    private List<Passers> narrowestNecks(int space, List<Walk> all) {
        List<Neck> necks = graph.necks(space);
        Map<Throat, Passers> streams = new LinkedHashMap<>();
        for (Walk walk : all) {
            for (int i = 0; i < necks.size(); i++) {
                Neck neck = necks.get(i);
                double forwardsM = distanceTo(neck.line(), true, walk.line());
                double backwardsM = distanceTo(neck.line(), false, walk.line());
                boolean forwards = forwardsM < backwardsM;
                double atM = Math.min(forwardsM, backwardsM);
                if (Double.isFinite(atM)
                        && atM > REVEAL_M
                        && (walk.trail.walkM() - atM > REVEAL_M
                                || neck.widthM() < walk.trail.crossing().widthM())) {
                    streams.computeIfAbsent(
                                    new Throat(i, forwards, true, neck.kind(), neck.widthM()),
                                    throat -> new Passers(throat, new LinkedHashMap<>()))
                            .atM()
                            .put(walk, atM);
                    break;
                }
            }
        }
        return new ArrayList<>(streams.values());
    }

    /** The narrowest first; of equal ones the busiest, and then the one nearest to where its streams part. */
    private List<Passers> candidates(int space, List<Walk> all) {
        if (all.stream().mapToInt(walk -> walk.people).sum() < LEAST_CROWD) {
            return List.of();
        }
        double widestM = bindsBelowM(space, all.stream());
        List<Passers> streams = new ArrayList<>();
        List<Neck> necks = graph.necks(space);
        for (int i = 0; i < necks.size(); i++) {
            Neck neck = necks.get(i);
            if (neck.widthM() < widestM) {
                addStreams(new Throat(i, true, true, neck.kind(), neck.widthM()), neck.line(), all, streams);
            }
        }
        List<LineSegment> openings = graph.crossingsOutOf(space).stream()
                .map(Segment::link)
                .filter(usedLinks::contains)
                .distinct()
                .flatMap(link -> Stream.ofNullable(graph.ways().get(link).threshold()))
                .toList();
        List<CrossSection> sections = graph.crossSections(space);
        for (int i = 0; i < sections.size(); i++) {
            CrossSection section = sections.get(i);
            if (section.widthM() < widestM && openings.stream().noneMatch(section::endsIn)) {
                var throat = new Throat(necks.size() + i, true, false, PathKind.LEVEL, section.widthM());
                addStreams(throat, section.line(), all, streams);
            }
        }
        streams.removeIf(stream -> stream.people() < LEAST_CROWD
                || stream.throat().widthM() >= bindsBelowM(space, stream.atM().keySet().stream()));
        // Whole millimetres are rounded first, so that a width of an even number of steps falls the same way each time.
        streams.sort(Comparator.<Passers>comparingLong(
                        stream -> Math.round(1000 * stream.throat().widthM()) / Math.round(1000 * SAME_WIDTH_M))
                .thenComparingInt(stream -> -stream.people())
                .thenComparing(stream -> !stream.throat().neck())
                .thenComparingDouble(Passers::leftM));
        return streams;
    }

    /**
     * A cross-section matters to some walks if it passes less than their exits do together. Streams that part also
     * slow each other in a corridor, however narrow their exits. A lone stream's own section has the mean width already.
     */
    private double bindsBelowM(int space, Stream<Walk> some) {
        Map<Integer, Double> exitsM2PerS = new HashMap<>();
        some.filter(walk -> walk.people > 0)
                .map(walk -> walk.trail.crossing())
                .forEach(exit -> exitsM2PerS.put(exit.link(), exit.kind().peakM2PerS(exit.widthM())));
        double exitsM = exitsM2PerS.values().stream().reduce(0.0, Double::sum) / PathKind.LEVEL.peakM2PerS(1);
        double meanM = graph.floorWidthM(space);
        if (exitsM2PerS.size() < 2) {
            return Math.min(exitsM, meanM - SAME_WIDTH_M);
        }
        boolean corridor = graph.ways().zoning().isCorridor(space);
        return Math.max(exitsM, corridor ? ACROSS_WIDTHS * meanM : 0);
    }

    private static void addStreams(Throat throat, LineSegment line, List<Walk> all, List<Passers> streams) {
        for (boolean forwards : new boolean[] {true, false}) {
            Map<Walk, Double> atM = new LinkedHashMap<>();
            for (Walk walk : all) {
                double lengthM = distanceTo(line, forwards, walk.line());
                if (Double.isFinite(lengthM)) {
                    atM.put(walk, lengthM);
                }
            }
            streams.add(new Passers(
                    new Throat(throat.number(), forwards, throat.neck(), throat.kind(), throat.widthM()), atM));
        }
    }

    /** Along a walk, to where it first crosses a line from the left or from the right; infinite if it never does. */
    private static double distanceTo(LineSegment across, boolean fromLeft, List<Coordinate> walk) {
        double walkedM = 0;
        double beforeM = Lines.leftOfM(across, walk.get(0));
        for (int i = 1; i < walk.size(); i++) {
            var stride = new LineSegment(walk.get(i - 1), walk.get(i));
            double afterM = Lines.leftOfM(across, stride.p1);
            Coordinate crossing =
                    (beforeM > 0) == fromLeft && (afterM > 0) != fromLeft ? stride.intersection(across) : null;
            if (crossing != null) {
                return walkedM + stride.p0.distance(crossing);
            }
            walkedM += stride.getLength();
            beforeM = afterM;
        }
        return Double.POSITIVE_INFINITY;
    }
}
