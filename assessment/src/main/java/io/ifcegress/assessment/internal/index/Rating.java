package io.ifcegress.assessment.internal.index;

import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.settings.internal.IndexSettings;
import io.ifcegress.settings.internal.Scalars;
import io.ifcegress.settings.internal.text.Spelling;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works one method out, as far as its factors are known. */
public final class Rating {
    /** A table gives this where its method has no number, as FRAME has none when an acceptance level falls to 0. */
    private static final double NO_NUMBER = 1e9;

    private static final List<String> WEAKEST_LAST = List.of("read", "given", "assumed");

    private static final int STEPS_IN_A_RANGE = 100;

    private final IndexMethod method;
    private final ModelFacts facts;
    private final Map<String, Double> given = new HashMap<>();

    /** The factors that the index rests on, with their origins. */
    private final Map<String, String> origins = new HashMap<>();

    private final Map<String, Double> values = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();

    private Rating(IndexMethod method, ModelFacts facts) {
        this.method = method;
        this.facts = facts;
    }

    public static IndexResult of(IndexMethod method, ModelFacts facts, Map<String, IndexSettings.Factor> factors) {
        var rating = new Rating(method, facts);
        factors.forEach(rating::take);
        return rating.result();
    }

    /** One file may hold the factors of several methods. */
    private void take(String name, IndexSettings.Factor factor) {
        IndexMethod.Row row = method.rows().get(name);
        if (row != null && row.isFactor()) {
            if (factor.value() < row.least() || factor.value() > row.most()) {
                throw BadInputException.at(
                        factor.place(),
                        "settings.value.range",
                        "index.factors." + name,
                        Scalars.plain(factor.value()),
                        Scalars.plain(row.least()),
                        Scalars.plain(row.most()));
            }
            given.put(name, factor.value());
        } else if (IndexMethod.BUILT_IN.stream()
                .noneMatch(other ->
                        factorNames(IndexMethod.of(other, Locale.ENGLISH)).contains(name))) {
            throw BadInputException.at(
                    factor.place(),
                    "assessment.index.factor",
                    name,
                    method.name(),
                    Spelling.nearest(name, factorNames(method)));
        }
    }

    private static List<String> factorNames(IndexMethod method) {
        return method.rows().values().stream()
                .filter(IndexMethod.Row::isFactor)
                .map(IndexMethod.Row::name)
                .toList();
    }

    private IndexResult result() {
        Stream.of(IndexMethod.INDEX, IndexMethod.ACCEPTABLE)
                .filter(method.rows()::containsKey)
                .forEach(this::gather);
        List<IndexMethod.Row> inputs = method.rows().values().stream()
                .filter(row -> origins.containsKey(row.name()))
                .toList();
        List<IndexMethod.Row> missing = inputs.stream()
                .filter(row -> "missing".equals(origins.get(row.name())))
                .toList();
        double sign = method.rows().containsKey(IndexMethod.HIGHER_IS_SAFER)
                        && value(IndexMethod.HIGHER_IS_SAFER, new HashMap<>()) > 0
                ? 1
                : -1;
        double index = index(values);
        Map<String, List<String>> tables = method.rows().values().stream()
                .filter(row -> used.contains(row.name()))
                .collect(Collectors.groupingBy(
                        IndexMethod.Row::status,
                        TreeMap::new,
                        Collectors.mapping(IndexMethod.Row::name, Collectors.toList())));
        return new IndexResult(
                method.name(),
                missing.isEmpty() ? number(index) : null,
                number(extreme(missing, -1)),
                number(extreme(missing, 1)),
                (missing.isEmpty() && method.rows().containsKey(IndexMethod.ACCEPTABLE))
                        ? Boolean.valueOf(value(IndexMethod.ACCEPTABLE, new HashMap<>(values)) > 0)
                        : null,
                inputs.stream()
                        .map(row -> factor(row, missing.contains(row), index, sign))
                        .toList(),
                tables);
    }

    /** A factor that is given stands for all that it would be worked out from. A missing one is put in the middle of its range. */
    private void gather(String name) {
        IndexMethod.Row row = Objects.requireNonNull(method.rows().get(name));
        if (!used.add(name)) {
            return;
        }
        IndexFormula formula = row.formula();
        List<String> names = formula == null ? List.of() : formula.names;
        List<String> ofModel = names.stream().filter(ModelFacts.NAMES::contains).toList();
        if (given.containsKey(name)) {
            input(name, given.get(name), "given");
        } else if (formula == null
                || ofModel.stream().anyMatch(fact -> facts.get(fact).isEmpty())) {
            if (!row.isFactor()) {
                throw new BadInputException("assessment.index.row", method.name(), name);
            }
            input(name, (row.least() + row.most()) / 2, "missing");
        } else if (row.isFactor() && ofModel.size() == names.size()) {
            input(
                    name,
                    value(name, new HashMap<>()),
                    ofModel.stream()
                            .map(fact -> facts.get(fact).orElseThrow().origin())
                            .max(Comparator.comparingInt(WEAKEST_LAST::indexOf))
                            .orElse("assumed"));
        } else {
            names.stream().filter(method.rows()::containsKey).forEach(this::gather);
        }
    }

    private void input(String name, double value, String origin) {
        values.put(name, value);
        origins.put(name, origin);
    }

    private double index(Map<String, Double> inputs) {
        return value(IndexMethod.INDEX, new HashMap<>(inputs));
    }

    private double value(String name, Map<String, Double> known) {
        Double value = known.get(name);
        if (value == null) {
            IndexMethod.Row row = method.rows().get(name);
            value = row == null
                    ? facts.get(name).orElseThrow().value().getAsDouble()
                    : Objects.requireNonNull(row.formula()).value(other -> value(other, known));
            known.put(name, value);
        }
        return value;
    }

    /** The index rises or falls steadily with each factor, so its extremes lie at their ends. A tie is settled from the other side. */
    private double extreme(List<IndexMethod.Row> missing, int direction) {
        Map<String, Double> at = new HashMap<>(values);
        for (int round = 0; round < 3; round++) {
            for (IndexMethod.Row row : missing) {
                double rise = direction * (index(with(at, row, row.most())) - index(with(at, row, row.least())));
                at.put(
                        row.name(),
                        rise > 0 || (rise == 0 && round == 1)
                                ? row.most()
                                : rise < 0 || round == 0 ? row.least() : Objects.requireNonNull(at.get(row.name())));
            }
        }
        // A user's own index may turn within a factor's range.
        for (IndexMethod.Row row :
                IndexMethod.BUILT_IN.contains(method.name()) ? List.<IndexMethod.Row>of() : missing) {
            for (int step = 1; step < STEPS_IN_A_RANGE; step++) {
                Map<String, Double> other =
                        with(at, row, row.least() + (row.most() - row.least()) * step / STEPS_IN_A_RANGE);
                if (direction * (index(other) - index(at)) > 0) {
                    at.putAll(other);
                }
            }
        }
        return index(at);
    }

    private IndexResult.Factor factor(IndexMethod.Row row, boolean missing, double index, double sign) {
        double atLeast = index(with(values, row, row.least()));
        double atMost = index(with(values, row, row.most()));
        double gain = Math.max(0, Math.max(sign * (atLeast - index), sign * (atMost - index)));
        return new IndexResult.Factor(
                row.name(),
                missing ? null : number(Objects.requireNonNull(values.get(row.name()))),
                Objects.requireNonNull(origins.get(row.name())),
                row.least(),
                row.most(),
                number(Math.abs(atMost - atLeast)),
                number(gain),
                row.meaning());
    }

    private static Map<String, Double> with(Map<String, Double> inputs, IndexMethod.Row row, double value) {
        Map<String, Double> changed = new HashMap<>(inputs);
        changed.put(row.name(), value);
        return changed;
    }

    private static @Nullable Double number(double value) {
        return Math.abs(value) >= NO_NUMBER / 2 ? null : Rounding.significant(value);
    }
}
