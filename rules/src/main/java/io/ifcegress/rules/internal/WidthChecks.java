package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.zoning.Zoning;
import io.ifcegress.routing.internal.EvacuationPlan;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The widths of corridors and stairs, against those who pass. */
final class WidthChecks {
    private final Traffic traffic;
    private final Audit audit;
    private final Map<Integer, Limit> stairs = new HashMap<>();

    private record Shortfall(String key, EvacuationPlan.Stretch stretch, double widthM, Limit limit) {
        double metres() {
            return limit.value() - widthM;
        }
    }

    WidthChecks(Traffic traffic, Audit audit) {
        this.traffic = traffic;
        this.audit = audit;
    }

    /** 0 for a stair that nobody takes. Ask after {@link #checkStairs}. */
    double requiredOfStairM(int link) {
        Limit limit = stairs.get(link);
        return limit == null ? 0 : limit.value();
    }

    /** Each space is reported once, where it falls furthest short. */
    void checkCorridors() {
        boolean lessLeaves = audit.limit(Rule.LEAF_DEDUCTION, new Case(SpaceUse.CORRIDOR))
                .filter(limit -> limit.value() > 0)
                .isPresent();
        Map<Integer, Shortfall> worst = new TreeMap<>();
        for (EvacuationPlan.Stretch stretch : traffic.plan.stretches()) {
            int space = stretch.space();
            Space room = traffic.space(space);
            if (stretch.people() == 0) {
                continue;
            }
            boolean whole = traffic.zoning.isCorridor(space) && stretch.widthM() == traffic.graph.clearWidthM(space);
            double widthM = whole && !lessLeaves ? traffic.graph.floorWidthM(space) : stretch.widthM();
            String key = !whole
                    ? "corridor-width.neck"
                    : widthM < traffic.graph.floorWidthM(space) ? "corridor-width.leaves" : "corridor-width";
            Case at = Case.in(room)
                    .with(Fact.PEOPLE, stretch.people())
                    .with(Fact.STOREY_PEOPLE, stretch.storeyPeople())
                    .with(Fact.LENGTH, traffic.graph.floorAreaM2(space) / traffic.graph.floorWidthM(space));
            audit.limit(Rule.CORRIDOR_WIDTH, at)
                    .filter(limit -> !audit.isMet(limit, widthM))
                    .ifPresent(limit -> worst.merge(
                            space,
                            new Shortfall(key, stretch, widthM, limit),
                            (a, b) -> a.metres() >= b.metres() ? a : b));
        }
        worst.values().stream()
                .sorted(Comparator.comparingDouble(Shortfall::metres).reversed())
                .forEach(each -> audit.breach(
                        each.key(),
                        severity(each),
                        List.of(traffic.space(each.stretch().space()).guid()),
                        each.widthM(),
                        each.limit(),
                        traffic.space(each.stretch().space()).label(),
                        String.valueOf(each.stretch().people())));
    }

    /** A neck may have a way round it that routes do not need, so it is only a warning outside a corridor. */
    private Severity severity(Shortfall shortfall) {
        return traffic.zoning.isCorridor(shortfall.stretch().space()) ? Severity.ERROR : Severity.WARNING;
    }

    /** The map gives, for each stairwell, the widest that a door into it must be. */
    void checkStairs(Map<Integer, Double> doorsIntoM, double groundZ) {
        var building = traffic.ways.building();
        var onStorey = new int[building.storeys().size()];
        double topZ = groundZ;
        for (int space = 0; space < traffic.spaceCount(); space++) {
            onStorey[traffic.zoning.storeyOf(space)] += traffic.plan.occupants(space);
            topZ = traffic.plan.occupants(space) > 0
                    ? Math.max(topZ, traffic.space(space).floorZ())
                    : topZ;
        }
        for (int link :
                IntStream.range(traffic.ways.ofStair(0), traffic.ways.count()).toArray()) {
            int people = traffic.plan.peopleThrough(link);
            if (people == 0 || !(traffic.ways.get(link) instanceof Stair stair)) {
                continue;
            }
            // Steps within a storey are a part of its corridors.
            boolean inCorridor = stair.ramp() || !Zoning.climbsAStorey(stair);
            int entered = traffic.outOf(stair.to().space()).stream().anyMatch(load -> load.link() == link)
                    ? stair.to().space()
                    : stair.from().space();
            Map<Integer, Integer> byStorey = traffic.byStorey(link);
            Case at = new Case(SpaceUse.STAIR, entered >= 0 ? traffic.space(entered) : null)
                    .with(Fact.PEOPLE, people)
                    .with(Fact.STOREY_PEOPLE, traffic.storeyPeople(link))
                    .with(Fact.LENGTH, stair.lengthM())
                    .with(
                            Fact.FULLEST_STOREY,
                            byStorey.keySet().stream()
                                    .mapToInt(storey -> onStorey[storey])
                                    .max()
                                    .orElse(0))
                    .with(Fact.STOREYS, byStorey.size())
                    .with(Fact.DOOR_REQUIRED, doorsIntoM.getOrDefault(entered, 0.0))
                    .with(Fact.HEIGHT, topZ - groundZ);
            boolean inWell = entered >= 0 && traffic.zoning.isStairSpace(entered) && !stair.ramp();
            audit.limit(inCorridor && !inWell ? Rule.CORRIDOR_WIDTH : Rule.STAIR_WIDTH, at)
                    .ifPresent(limit -> checkStair(link, stair, limit, people));
        }
    }

    private void checkStair(int link, Stair stair, Limit limit, int people) {
        stairs.put(link, limit);
        if (!audit.isMet(limit, stair.widthM())) {
            audit.breach(
                    "stair-width",
                    Severity.ERROR,
                    List.of(stair.guid()),
                    stair.widthM(),
                    limit,
                    traffic.ways.label(link),
                    String.valueOf(people),
                    traffic.rooms(stair));
        }
    }
}
