package io.ifcegress.risk.internal.study;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.fire.internal.engine.ModelRange;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Labels;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.risk.internal.method.Criteria;
import io.ifcegress.risk.internal.method.RiskFormula;
import io.ifcegress.risk.internal.scenario.Fires;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Ways;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says why a study's risk is above the limit, and what the study left unjudged. */
public final class RiskFindings {
    private static final Message CLAUSE = Message.of("risk.clause.limit");

    private final RiskStudy study;
    private final Criteria criteria;
    private final List<Space> spaces;
    private final List<Finding> findings = new ArrayList<>();

    private RiskFindings(RiskStudy study, Building building) {
        this.study = study;
        criteria = study.criteria();
        spaces = building.spaces();
    }

    public static List<Finding> of(RiskStudy study, EvacuationPlan plan) {
        var all = new RiskFindings(study, plan.building());
        all.noteUncounted();
        all.explainExcess();
        all.findings.addAll(LateDetection.of(study).findings());
        all.noteFailures();
        all.noteRanges();
        all.noteUnassessed(plan);
        return all.findings;
    }

    private void explainExcess() {
        RiskFormula formula = study.inputs().formula();
        double best = formula.individual(criteria.bestChance());
        if (!criteria.isAcceptable(best)) {
            findings.add(Finding.of(
                            "risk.risk-limit.protection",
                            Severity.ERROR,
                            List.of(),
                            figure(best),
                            figure(criteria.limit()))
                    .citing(CLAUSE));
        }
        Set<Integer> told = new HashSet<>();
        for (Outcome outcome : study.outcomes()) {
            Exposure worst = outcome.worstMoving();
            if (outcome.failure() != null || worst == null || worst.cause() == Exposure.Cause.NONE) {
                continue;
            }
            double individual = formula.individual(study.probabilityWithWayOut(outcome));
            // One jam, or one place, is often the fault in many scenarios. The worst of them speaks for the rest.
            boolean jam = worst.cause() == Exposure.Cause.CONGESTION;
            if (told.add(jam ? Routes.NONE : worst.place())) {
                findings.add(excess(outcome, worst, individual));
            }
        }
    }

    /** Says who has no way out in a fire but by doors that do not count, and which other such doors matter. */
    private void noteUncounted() {
        Ways ways = study.plan().routes().graph().ways();
        List<Space> trapped = IntStream.range(0, spaces.size())
                .filter(space -> study.trapped(space) > 0)
                .mapToObj(spaces::get)
                .toList();
        List<Integer> doors = study.uncounted()
                .unused()
                .filter(link -> ways.isWrongKind(link) || study.peopleThrough(link) > 0)
                .boxed()
                .toList();
        if (!trapped.isEmpty()) {
            List<Integer> needed =
                    doors.stream().filter(link -> study.peopleThrough(link) > 0).toList();
            findings.add(Finding.of(
                    "risk.uncounted-door.needed",
                    Severity.ERROR,
                    Stream.concat(needed.stream().map(link -> ways.get(link).guid()), guids(trapped).stream())
                            .toList(),
                    Labels.of(needed.stream().map(ways::label).toList()),
                    Labels.ofSpaces(trapped),
                    "" + study.trapped()));
        } else {
            noteDoors("risk.uncounted-door", Severity.NOTE, doors, ways);
        }
        noteDoors(
                "risk.uncounted-door.excused",
                Severity.WARNING,
                study.uncounted().excused().boxed().toList(),
                ways);
    }

    private void noteDoors(String key, Severity severity, List<Integer> links, Ways ways) {
        if (!links.isEmpty()) {
            findings.add(Finding.of(
                    key,
                    severity,
                    links.stream().map(link -> ways.get(link).guid()).toList(),
                    Labels.of(links.stream().map(ways::label).toList())));
        }
    }

    private Finding excess(Outcome outcome, Exposure worst, double individual) {
        Space origin = spaces.get(outcome.scenario().origin());
        Space start = spaces.get(worst.space());
        Space place = worst.place() == Routes.NONE ? start : spaces.get(worst.place());
        boolean acceptable = criteria.isAcceptable(individual);
        String variant = worst.cause() == Exposure.Cause.CONGESTION
                ? "congestion"
                : place.equals(start) ? "own-room" : "on-route";
        return Finding.of(
                        (acceptable ? "risk.late-evacuation." : "risk.risk-limit.") + variant,
                        acceptable ? Severity.WARNING : Severity.ERROR,
                        Stream.of(origin, start, place)
                                .map(Space::guid)
                                .distinct()
                                .toList(),
                        Text.verbatim(origin.label()),
                        Text.verbatim(start.label()),
                        Text.verbatim(place.label()),
                        Text.decimal(worst.startS() + worst.movementS(), 0),
                        Text.decimal(criteria.usableShare() * worst.blockingS(), 0),
                        Text.decimal(worst.congestionS(), 0),
                        figure(individual),
                        figure(criteria.limit()))
                .citing(CLAUSE);
    }

    private void noteFailures() {
        for (Outcome outcome : study.outcomes()) {
            Space origin = spaces.get(outcome.scenario().origin());
            Message failure = outcome.failure();
            if (failure != null) {
                findings.add(Finding.of(
                        "fire.fire-unknown",
                        Severity.ERROR,
                        List.of(origin.guid()),
                        Text.verbatim(origin.label()),
                        failure));
            }
        }
    }

    private void noteRanges() {
        Fires fires = study.inputs().fires();
        IntStream calculated = fires.model().followsSmoke()
                ? IntStream.range(0, spaces.size())
                : study.outcomes().stream()
                        .mapToInt(outcome -> outcome.scenario().origin());
        Map<ModelRange, List<Space>> outside = new EnumMap<>(ModelRange.class);
        calculated
                .filter(space -> Compartments.holdsSmoke(spaces.get(space))
                        && !study.inputs().fires().givenBlockingS().containsKey(space))
                .forEach(space -> ModelRange.of(fires.rooms(), space, fires.model())
                        .ifPresent(range -> outside.computeIfAbsent(range, key -> new ArrayList<>())
                                .add(spaces.get(space))));
        outside.forEach((range, rooms) -> findings.add(range.finding(guids(rooms), Labels.ofSpaces(rooms))));
    }

    private void noteUnassessed(EvacuationPlan plan) {
        if (!study.inputs().fires().model().followsSmoke()) {
            findings.add(Finding.of("risk.other-rooms-not-assessed", Severity.WARNING, List.of()));
        }
        List<Space> unassessed = IntStream.range(0, spaces.size())
                .filter(space -> plan.hasWayOut(space) && study.individualIn(space) == null)
                .mapToObj(spaces::get)
                .toList();
        if (!unassessed.isEmpty()) {
            findings.add(Finding.of(
                    "risk.risk-not-assessed", Severity.NOTE, guids(unassessed), Labels.ofSpaces(unassessed)));
        }
    }

    private static List<String> guids(List<Space> rooms) {
        return rooms.stream().map(Space::guid).toList();
    }

    private static Text figure(double perYear) {
        return Text.decimal(String.format(Locale.ROOT, "%.2e", perYear).replace("e-0", "e-"));
    }
}
