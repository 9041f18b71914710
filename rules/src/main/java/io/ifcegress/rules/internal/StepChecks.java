package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.zoning.Zoning;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The risers, treads, landings and headroom of the stairs that people take, and the slopes of ramps. */
record StepChecks(Traffic traffic, Audit audit) {
    void check() {
        Set<String> done = new HashSet<>();
        for (int link = traffic.ways.ofStair(0); link < traffic.ways.count(); link++) {
            int people = traffic.plan.peopleThrough(link);
            // The climbs of one element are nearly always alike, and then get one finding.
            if (people > 0
                    && traffic.ways.get(link) instanceof Stair stair
                    && done.add(stair.guid() + " " + stair.build().riserM() + " "
                            + stair.build().treadM() + (stair.ramp() ? link : ""))) {
                check(link, stair, people);
            }
        }
    }

    private void check(int link, Stair stair, int people) {
        Stair.Build build = stair.build();
        Space head = traffic.space(
                stair.to().isSpace() ? stair.to().space() : stair.from().space());
        Case at = new Case(SpaceUse.STAIR, head)
                .with(Fact.PEOPLE, people)
                .with(Fact.WIDTH, stair.widthM())
                .with(Fact.RISER, build.riserM() > 0 ? build.riserM() : 1)
                .with(Fact.RISE, stair.toZ() - stair.fromZ())
                .with(Fact.FLIGHTS, (double)
                        stair.parts().stream().filter(part -> !part.landing()).count())
                .with(Fact.OUTDOOR, head.outdoor())
                .with(Fact.BASEMENT, stair.fromZ() < audit.situation.groundZ - Zoning.LEAST_STOREY_RISE_M);
        List<String> guid = List.of(stair.guid());
        String[] words = {traffic.ways.label(link), traffic.rooms(stair)};
        // The slab may have a well that the model leaves out, and a landing's shape is often drawn in pieces.
        audit.check(Rule.STAIR_HEADROOM, at, build.headroomM(), Severity.WARNING, guid, words);
        if (stair.ramp()) {
            audit.check(Rule.RAMP_SLOPE, at, build::rampSlope, Severity.ERROR, guid, words);
            return;
        }
        audit.check(Rule.RISER, at, build::riserM, Severity.ERROR, guid, words);
        audit.check(Rule.LEAST_RISER, at, build::riserM, Severity.WARNING, guid, words);
        audit.check(Rule.TREAD, at, build::treadM, Severity.ERROR, guid, words);
        audit.check(Rule.STAIR_SLOPE, at, () -> build.riserM() / build.treadM(), Severity.ERROR, guid, words);
        audit.check(
                Rule.FLIGHT_RISERS,
                at,
                () -> build.mostRisers() > 0 ? build.mostRisers() : Double.NaN,
                Severity.WARNING,
                guid,
                words);
        if (stair.parts().stream().anyMatch(Stair.Part::landing)) {
            audit.check(Rule.LANDING, at, build::landingM, Severity.WARNING, guid, words);
        }
    }
}
