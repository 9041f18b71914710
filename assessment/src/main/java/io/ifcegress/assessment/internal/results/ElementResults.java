package io.ifcegress.assessment.internal.results;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.zoning.Dwellings;
import io.ifcegress.risk.internal.study.RiskStudy;
import io.ifcegress.routing.internal.Evacuations;
import io.ifcegress.routing.internal.graph.Wave;
import io.ifcegress.rules.internal.Capacities;
import io.ifcegress.rules.internal.RouteChecks;
import io.ifcegress.rules.internal.Survey;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The results for each space, door and stair, in the building's order.
 *
 * @param evacuation with no fire; null for an inspection
 */
public record ElementResults(
        BuildingBasis basis,
        @Nullable Evacuations evacuation,
        @Nullable RouteChecks checks,
        @Nullable RiskStudy study,
        Locale language,
        boolean withCapacities) {

    public List<SpaceResult> spaces() {
        return IntStream.range(0, basis.mended.spaces().size())
                .mapToObj(this::space)
                .toList();
    }

    public List<DoorResult> doors() {
        return IntStream.range(0, basis.mended.doors().size())
                .mapToObj(this::door)
                .toList();
    }

    public List<StairResult> stairs() {
        return IntStream.range(0, basis.mended.stairs().size())
                .mapToObj(this::stair)
                .toList();
    }

    private SpaceResult space(int i) {
        Space space = basis.mended.spaces().get(i);
        Message ignored = space.ignored();
        Optional<Survey.Reach> reach = checks == null ? Optional.empty() : checks.reach(i);
        Wave.Reach farthest =
                evacuation == null ? null : evacuation.slowest().plan().farthest(i);
        return new SpaceResult(
                space.guid(),
                space.name(),
                space.longName(),
                storey(space.storey()),
                space.use().key(),
                Rounding.metres(space.areaM2()),
                space.derived(),
                ignored == null ? null : ignored.in(language),
                basis.reachable.get(i),
                evacuation == null ? 0 : evacuation.occupants(i),
                farthest == null ? null : Rounding.metres(farthest.distanceM()),
                farthest == null || evacuation == null
                        ? null
                        : evacuation
                                .usual()
                                .plan()
                                .routes()
                                .graph()
                                .ways()
                                .get(farthest.exit())
                                .guid(),
                evacuation == null ? null : Rounding.orNull(evacuation.lastOutS(i), Rounding::seconds),
                study == null ? null : Rounding.orNull(study.blockingS(i), Rounding::seconds),
                study == null ? null : Rounding.orNull(study.individualIn(i), Rounding::significant),
                study == null ? null : Rounding.orNull(study.individualFrom(i), Rounding::significant),
                study == null ? null : Rounding.orNull(study.spareS(i), Rounding::seconds),
                basis.dwellings.of(i) == Dwellings.NONE ? null : basis.dwellings.of(i) + 1,
                space.name().isBlank() || space.derived() ? null : space.name(),
                Rounding.orNull(reach.map(Survey.Reach::commonM).orElse(null), Rounding::metres),
                Rounding.orNull(reach.map(Survey.Reach::travelM).orElse(null), Rounding::metres),
                Rounding.orNull(basis.occupants.factorsM2().get(i), Rounding::significant));
    }

    private DoorResult door(int i) {
        Door door = basis.mended.doors().get(i);
        Text clause = checks == null ? null : checks.widthClause(i);
        Door.Operation how = door.operation();
        Capacities.Figures figures = figures(i);
        return new DoorResult(
                door.guid(),
                door.name(),
                storey(door.storey()),
                door.widthM() > 0 ? Rounding.metres(door.widthM()) : null,
                Rounding.metres(door.clearWidthM(basis.frameAllowanceM)),
                checks == null ? null : checks.requiredWidthM(i),
                clause == null ? null : clause.in(language),
                checks != null && checks.isTooNarrow(i),
                Stream.of(door.from(), door.to())
                        .filter(Side::isSpace)
                        .map(Side::space)
                        .distinct()
                        .map(space -> basis.mended.spaces().get(space).guid())
                        .toList(),
                door.exit(),
                evacuation == null ? 0 : evacuation.peopleThrough(i),
                evacuation == null ? null : Rounding.seconds(evacuation.queueS(i)),
                basis.doors.widthSource(i),
                how.kind() == Door.Kind.UNKNOWN ? null : how.kind().name().toLowerCase(Locale.ROOT),
                how.leaves() > 0 ? how.leaves() : null,
                switch (how.swing()) {
                    case INTO_FROM -> "inward";
                    case INTO_TO -> "outward";
                    case BOTH_WAYS -> "both";
                    case UNKNOWN -> null;
                },
                door.closed(),
                door.mark().isEmpty() ? null : door.mark(),
                figures == null ? null : figures.load(),
                figures == null ? null : figures.capacity());
    }

    private StairResult stair(int i) {
        Stair stair = basis.mended.stairs().get(i);
        int link = basis.mended.doors().size() + basis.mended.passages().size() + i;
        int people = evacuation == null ? 0 : evacuation.peopleThrough(link);
        Capacities.Figures figures = figures(link);
        return new StairResult(
                stair.guid(),
                stair.name(),
                stair.ramp(),
                Rounding.metres(stair.widthM()),
                Rounding.metres(stair.lengthM()),
                Rounding.metres(stair.fromZ()),
                Rounding.metres(stair.toZ()),
                people,
                stair.mark().isEmpty() ? null : stair.mark(),
                figures == null ? null : figures.load(),
                figures == null ? null : figures.capacity(),
                Rounding.orNull(stair.build().riserM(), Rounding::metres),
                Rounding.orNull(stair.build().treadM(), Rounding::metres));
    }

    private Capacities.@Nullable Figures figures(int link) {
        return checks == null || !withCapacities ? null : checks.capacity(link);
    }

    private String storey(int index) {
        return basis.mended.storeys().get(index).name();
    }
}
