package io.ifcegress.assessment.internal.results;

import io.ifcegress.assessment.ClauseResult;
import io.ifcegress.assessment.StoreyResult;
import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.rules.internal.RouteChecks;
import io.ifcegress.rules.internal.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Each storey's load and capacity, and the paths to draw on its sheet. */
public final class StoreyResults {
    private StoreyResults() {}

    public static List<StoreyResult> of(Building building, RouteChecks checks) {
        Map<Integer, List<Survey.Measured>> measured =
                checks.measured().stream().collect(Collectors.groupingBy(Survey.Measured::storey));
        return IntStream.range(0, building.storeys().size())
                .mapToObj(storey -> {
                    Survey.Storey figures = checks.storey(storey);
                    double areaM2 = building.spaces().stream()
                            .filter(space -> space.storey() == storey && space.isUsed() && !space.outdoor())
                            .mapToDouble(Space::areaM2)
                            .sum();
                    return new StoreyResult(
                            building.storeys().get(storey).name(),
                            Rounding.metres(areaM2),
                            figures.load(),
                            figures.capacity(),
                            figures.exits(),
                            figures.neededExits(),
                            paths(measured.getOrDefault(storey, List.of())));
                })
                .toList();
    }

    public static List<ClauseResult> coverage(RouteChecks checks, Locale language) {
        return checks.coverage().stream()
                .map(line -> new ClauseResult(
                        line.clause().in(language),
                        ClauseResult.Outcome.valueOf(line.outcome().name()),
                        line.reason().in(language)))
                .toList();
    }

    private static List<StoreyResult.Path> paths(List<Survey.Measured> all) {
        List<StoreyResult.Path> paths = new ArrayList<>();
        for (Survey.Kind kind : Survey.Kind.values()) {
            List<Survey.Measured> ofKind = all.stream()
                    .filter(each -> each.kind() == kind && Double.isFinite(each.lengthM()) && each.lengthM() > 0)
                    .toList();
            if (kind == Survey.Kind.SEPARATION || kind == Survey.Kind.DIAGONAL) {
                ofKind.forEach(each -> paths.add(path(each)));
            } else {
                // The longest, and the one that is nearest to its limit or farthest past it.
                ofKind.stream()
                        .max(Comparator.comparingDouble(Survey.Measured::lengthM))
                        .ifPresent(each -> paths.add(path(each)));
                ofKind.stream()
                        .filter(each -> each.limitM() != null)
                        .max(Comparator.comparingDouble(each -> each.lengthM() - Objects.requireNonNull(each.limitM())))
                        .ifPresent(each -> paths.add(path(each)));
            }
        }
        return paths.stream().distinct().toList();
    }

    private static StoreyResult.Path path(Survey.Measured measured) {
        String kind = switch (measured.kind()) {
            case TRAVEL -> "travel";
            case COMMON_PATH -> "commonPath";
            case DEAD_END -> "deadEnd";
            case SEPARATION -> "separation";
            case DIAGONAL -> "diagonal";
        };
        return new StoreyResult.Path(
                kind,
                Rounding.metres(measured.lengthM()),
                Rounding.orNull(measured.limitM(), Rounding::metres),
                PlanDrawing.points(measured.line().get()));
    }
}
