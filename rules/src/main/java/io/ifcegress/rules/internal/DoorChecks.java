package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Link;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.routing.internal.EvacuationPlan.Load;
import io.ifcegress.routing.internal.graph.Ways;
import java.util.List;
import java.util.Locale;

/** The height, kind and swing of a door that routes take. */
record DoorChecks(Traffic traffic, Audit audit) {
    /** With {@code wideEnough} the way has no finding on its width. */
    void check(Load load, boolean wideEnough) {
        int link = load.link();
        Link way = traffic.ways.get(link);
        if (traffic.ways.isNarrow(link) && load.people() > 0 && wideEnough) {
            double widthM = traffic.ways.clearWidthM(link);
            audit.add(Finding.of(
                            "rules.undersized-way.narrow",
                            Severity.WARNING,
                            way instanceof Passage ? traffic.spaceGuids(way) : List.of(way.guid()),
                            Text.verbatim(traffic.ways.label(link)),
                            audit.length(widthM),
                            Text.whole(load.people()))
                    .measuring(widthM, Ways.LEAST_WIDTH_M, "m"));
        }
        if (way instanceof Door door) {
            checkHeight(door, load);
            if (traffic.ways.isWrongKind(link)) {
                checkKind(door, load);
            } else {
                checkSwing(door, load);
            }
        }
    }

    private void checkHeight(Door door, Load load) {
        double heightM = door.size().heightM();
        String people = String.valueOf(load.people());
        Limit limit = audit.limit(Rule.DOOR_HEIGHT, at(load)).orElse(null);
        if (limit != null && heightM <= 0) {
            leaveOpen(Rule.DOOR_HEIGHT, door, load);
        } else if (limit != null && !audit.isMet(limit, heightM)) {
            audit.breach("door-height", severity(load), List.of(door.guid()), heightM, limit, door.label(), people);
        } else if (traffic.ways.isLow(load.link())) {
            audit.add(Finding.of(
                            "rules.undersized-way.low",
                            Severity.WARNING,
                            List.of(door.guid()),
                            Text.verbatim(door.label()),
                            audit.length(heightM),
                            Text.verbatim(people))
                    .measuring(heightM, Ways.LEAST_HEIGHT_M, "m"));
        }
    }

    /** Codes admit some sliding doors, on conditions that a model does not show. */
    private void checkKind(Door door, Load load) {
        Door.Kind kind = door.operation().kind();
        Limit limit = audit.limit(Rule.DOOR_KIND, at(load)).orElse(null);
        if (limit == null) {
            leaveOpen(Rule.DOOR_KIND, door, load);
        } else if (load.people() > limit.value() || limit.value() == 0) {
            audit.breach(
                    "door-kind." + kind.name().toLowerCase(Locale.ROOT),
                    kind == Door.Kind.SLIDING ? Severity.WARNING : severity(load),
                    List.of(door.guid()),
                    load.people(),
                    limit,
                    door.label(),
                    room(load).label());
        }
    }

    /** The swing is read from the door's placement, which exporters can mirror, so a breach is a warning. */
    private void checkSwing(Door door, Load load) {
        Limit limit = audit.limit(Rule.DOOR_SWING, at(load)).orElse(null);
        if (limit == null || load.people() <= limit.value()) {
            return;
        }
        Door.Swing swing = door.operation().swing();
        if (swing == Door.Swing.UNKNOWN) {
            audit.notChecked(Rule.DOOR_SWING, door.guid());
        } else if (swing == (door.from().space() == load.space() ? Door.Swing.INTO_FROM : Door.Swing.INTO_TO)) {
            audit.breach(
                    "door-swing",
                    Severity.WARNING,
                    List.of(door.guid()),
                    load.people(),
                    limit,
                    door.label(),
                    room(load).label());
        }
    }

    /** A door that nobody passes could earn only a warning. */
    private void leaveOpen(Rule rule, Door door, Load load) {
        if (load.people() > 0) {
            audit.notApplied(rule, room(load));
        } else {
            audit.notChecked(rule, door.guid());
        }
    }

    private Case at(Load load) {
        return Case.in(room(load))
                .with(Fact.PEOPLE, load.people())
                .with(Fact.OWN_EXIT, traffic.ways.get(load.link()) instanceof Door door && door.exit());
    }

    private Space room(Load load) {
        return traffic.space(load.space());
    }

    private static Severity severity(Load load) {
        return load.people() > 0 ? Severity.ERROR : Severity.WARNING;
    }
}
