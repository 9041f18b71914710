package io.ifcegress.assessment.internal.scheme;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.settings.internal.Match;
import io.ifcegress.settings.internal.SchemeFile;
import io.ifcegress.settings.internal.SchemeFile.Segment;
import io.ifcegress.settings.internal.SchemeFile.Step;
import io.ifcegress.settings.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the segments of a written scheme join. Refuses a scheme that does not hang together. */
final class Network {
    static final String OUTSIDE = "outside";

    private final Map<String, Segment> byName = new LinkedHashMap<>();

    /** By a door's name: the names of the segments from which it is entered. */
    private final Map<String, Set<String>> feeders = new HashMap<>();

    /** A part of a route. */
    record Walk(Segment segment, double lengthM) {}

    Network(List<Segment> segments) {
        for (Segment segment : segments) {
            check(segment);
            Segment earlier = byName.put(key(segment.name()), segment);
            if (earlier != null) {
                throw refusal("twice", segment.name(), earlier.name().place());
            }
        }
        for (Segment segment : segments) {
            noteFeeders(segment, List.of());
            segment.groups().forEach(group -> noteFeeders(segment, group.route()));
        }
    }

    /** Null for the outside. */
    @Nullable
    Segment find(Match name) {
        Segment found = byName.get(key(name));
        if (found == null && !key(name).equals(OUTSIDE)) {
            List<String> known = new ArrayList<>(List.of(OUTSIDE));
            byName.values().forEach(segment -> known.add(segment.name().pattern()));
            throw refusal("no-such-segment", name, Text.verbatim(Spelling.nearest(name.pattern(), known)));
        }
        return found;
    }

    /** The way from a segment to the outside: by the given steps first, and then as the segments lead. */
    List<Walk> onwards(Segment start, List<Step> route) {
        List<Walk> walks = new ArrayList<>();
        for (Segment at = start; ; ) {
            Step step = walks.size() < route.size() ? route.get(walks.size()) : new Step(at.to(), at.walk());
            at = find(step.to());
            if (at == null) {
                if (walks.size() + 1 < route.size() || step.walk() != null) {
                    throw refusal("beyond-outside", step.to());
                }
                return walks;
            }
            double lengthM = Objects.requireNonNullElse(step.walk(), at.lengthM());
            if (lengthM > at.lengthM()) {
                throw refusal("walk", step.to(), Text.decimal("" + lengthM), Text.decimal("" + at.lengthM()));
            } else if (walks.size() > route.size() + byName.size()) {
                throw refusal("ring", start.name());
            }
            walks.add(new Walk(at, lengthM));
        }
    }

    boolean isExitOfItsFeeder(Segment segment) {
        List<Segment> from = feedersOf(segment);
        return segment.isDoor()
                && from.size() == 1
                && !from.get(0).isDoor()
                && from.get(0).exit() == null
                && key(from.get(0).to()).equals(key(segment.name()));
    }

    /** The widths of all that lead to a door. */
    double approachM(Segment door) {
        return feedersOf(door).stream().mapToDouble(Segment::width).sum();
    }

    private List<Segment> feedersOf(Segment door) {
        return feeders.getOrDefault(key(door.name()), Set.of()).stream()
                .map(name -> Objects.requireNonNull(byName.get(name)))
                .toList();
    }

    private void noteFeeders(Segment start, List<Step> route) {
        Segment from = start;
        for (Walk walk : onwards(start, route)) {
            if (walk.segment().isDoor()) {
                feeders.computeIfAbsent(key(walk.segment().name()), name -> new TreeSet<>())
                        .add(key(from.name()));
            }
            from = walk.segment();
        }
    }

    private static void check(Segment segment) {
        if (key(segment.name()).equals(OUTSIDE)) {
            throw refusal("reserved", segment.name());
        } else if (!segment.isDoor() && segment.length() == null) {
            throw refusal("no-length", segment.name());
        } else if (segment.isDoor()
                && (segment.lengthM() > 0
                        || segment.area() != null
                        || segment.exit() != null
                        || Objects.requireNonNullElse(segment.people(), 0) > 0
                        || !segment.groups().isEmpty())) {
            throw refusal("door", segment.name());
        }
        for (SchemeFile.Group group : segment.groups()) {
            double lastM = 0;
            for (double distanceM : group.distances()) {
                if (distanceM < lastM || distanceM > segment.lengthM()) {
                    throw refusal(
                            "distances",
                            segment.name(),
                            Text.verbatim("" + distanceM),
                            Text.decimal("" + segment.lengthM()));
                }
                lastM = distanceM;
            }
        }
    }

    private static String key(Match name) {
        return Spelling.plain(name.pattern());
    }

    private static BadInputException refusal(String reason, Match name, Text... more) {
        return new BadInputException(
                "assessment.scheme." + reason,
                Stream.concat(Stream.of(name.place(), Text.verbatim(name.pattern())), Stream.of(more))
                        .toArray(Text[]::new));
    }
}
