package io.ifcegress.report.internal.drawing;

import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A way to colour spaces by one figure, in five bands from the mildest to the gravest.
 *
 * @param key names the messages, under {@code colour}
 * @param bounds the four values at which the bands meet, the mildest first
 */
public record Colouring(String key, Function<SpaceResult, @Nullable Double> figure, List<Double> bounds) {
    public static final List<Pen> BANDS = List.of(Pen.BAND0, Pen.BAND1, Pen.BAND2, Pen.BAND3, Pen.BAND4);

    /** Those for which some space has a figure. */
    public static List<Colouring> allOf(Results results) {
        List<Colouring> all = new ArrayList<>(List.of(
                even("egress", SpaceResult::egressTime, results),
                even("distance", SpaceResult::travelDistance, results)));
        all.add(new Colouring("margin", SpaceResult::safetyMargin, List.of(120.0, 60.0, 30.0, 0.0)));
        byRisk(results)
                .ifPresent(risk ->
                        all.addAll(List.of(risk, new Colouring("origin-risk", SpaceResult::originRisk, risk.bounds))));
        bySafeEgress(results).ifPresent(all::add);
        byLoss(results).ifPresent(all::add);
        all.removeIf(each -> results.spaces().stream().allMatch(space -> each.figure.apply(space) == null));
        return all;
    }

    /** A space whose way stays tenable is in the mildest band. */
    public static Optional<Colouring> bySafeEgress(Results results) {
        return Optional.ofNullable(results.safeEgress()).map(found -> {
            Map<String, Double> margins = new HashMap<>();
            found.spaces()
                    .forEach(row -> margins.putIfAbsent(
                            row.guid(),
                            Objects.requireNonNullElse(
                                    row.margin(), row.safe() ? Double.MAX_VALUE : -Double.MAX_VALUE)));
            return new Colouring("safe-egress", space -> margins.get(space.guid()), List.of(120.0, 60.0, 30.0, 0.0));
        });
    }

    /** By the share of its own floor that a space loses in a year, in bands of half the last. */
    private static Optional<Colouring> byLoss(Results results) {
        return Optional.ofNullable(results.risk()).map(RiskResult::loss).map(loss -> {
            Map<String, Double> lostM2 = new HashMap<>();
            loss.spaces().forEach(space -> lostM2.putIfAbsent(space.guid(), space.area()));
            Function<SpaceResult, @Nullable Double> share = space -> space.area() > 0 && space.ignored() == null
                    ? Double.valueOf(lostM2.getOrDefault(space.guid(), 0.0) / space.area())
                    : null;
            double most = results.spaces().stream()
                    .map(share)
                    .filter(Objects::nonNull)
                    .reduce(Double.MIN_NORMAL, Math::max);
            return new Colouring("loss", share, List.of(most / 16, most / 8, most / 4, most / 2));
        });
    }

    /** The three mildest bands are within the limit. */
    public static Optional<Colouring> byRisk(Results results) {
        return Optional.ofNullable(results.risk())
                .map(RiskResult::limit)
                .map(limit ->
                        new Colouring("risk", SpaceResult::risk, List.of(limit / 10, limit / 2, limit, limit * 10)));
    }

    private static Colouring even(String key, Function<SpaceResult, @Nullable Double> figure, Results results) {
        DoubleSummaryStatistics range = results.spaces().stream()
                .map(figure)
                .filter(Objects::nonNull)
                .mapToDouble(value -> value)
                .summaryStatistics();
        double span = Math.max(5, range.getMax() - range.getMin());
        double unit = span >= 100 ? 5 : 1;
        double step = Math.max(unit, unit * Math.round(span / 5 / unit));
        double first = range.getCount() == 0 ? 0 : unit * Math.floor(range.getMin() / unit);
        return new Colouring(
                key,
                figure,
                IntStream.rangeClosed(1, 4).mapToObj(i -> first + i * step).toList());
    }

    public Pen pen(SpaceResult space) {
        Double value = figure.apply(space);
        if (value == null) {
            return Pen.NO_BAND;
        }
        return BANDS.get((int) bounds.stream()
                .filter(bound -> rises() ? value > bound : value < bound)
                .count());
    }

    public List<Legend.Entry> legend(Words words) {
        List<String> at = bounds.stream()
                .map(bound -> key.endsWith("risk") || key.equals("loss")
                        ? words.scientific(bound)
                        : key.equals("distance") ? words.length(bound, 0) : words.fixed(bound, 0))
                .toList();
        List<Legend.Entry> entries = new ArrayList<>();
        for (int band = 0; band < BANDS.size(); band++) {
            String range = band == 0
                    ? (rises() ? "≤ " : "≥ ") + at.get(0)
                    : band == at.size()
                            ? (rises() ? "> " : "< ") + at.get(band - 1)
                            : at.get(rises() ? band - 1 : band) + " – " + at.get(rises() ? band : band - 1);
            entries.add(Legend.area(BANDS.get(band), range));
        }
        entries.add(Legend.area(Pen.NO_BAND, words.get("colour." + key + ".none")));
        return entries;
    }

    private boolean rises() {
        return bounds.get(1) > bounds.get(0);
    }
}
