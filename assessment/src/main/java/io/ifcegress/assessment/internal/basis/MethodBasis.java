package io.ifcegress.assessment.internal.basis;

import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.risk.internal.RiskMethods;
import io.ifcegress.risk.internal.method.MethodFigures;
import io.ifcegress.risk.internal.method.RiskMethod;
import io.ifcegress.routing.internal.flow.Profile;
import io.ifcegress.settings.internal.RiskSettings;
import io.ifcegress.settings.internal.Scalars;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * The risk method that the settings choose, with the figures that they correct.
 *
 * @param ofProfiles the corrected figures of kinds of people, by name
 */
record MethodBasis(RiskMethod method, Map<String, Double> ofProfiles) {
    static MethodBasis of(Settings settings) {
        RiskSettings.Method chosen = Objects.requireNonNullElse(
                settings.risk().method(),
                settings.jurisdiction() == Settings.Jurisdiction.RU
                        ? RiskSettings.Method.ORDER1140
                        : RiskSettings.Method.ORDER382);
        RiskMethod usual = RiskMethods.named(chosen.key());
        if (settings.risk().figures().isEmpty()) {
            return new MethodBasis(usual, Map.of());
        }
        Map<String, MethodFigures.Figure> known = new LinkedHashMap<>();
        usual.figures().all().forEach(figure -> known.put(figure.name(), figure));
        Set<String> ofMethod = Set.copyOf(known.keySet());
        for (String name : Profile.names()) {
            Profile profile = Profile.find(name).orElseThrow();
            profile.figures()
                    .forEach((figure, value) -> known.put(
                            figure,
                            new MethodFigures.Figure(
                                    figure,
                                    value,
                                    value,
                                    value / 2,
                                    2 * value,
                                    profile.source(),
                                    MethodFigures.Status.SECONDARY,
                                    false)));
        }
        List<MethodFigures.Figure> corrected = settings.risk().figures().stream()
                .map(given -> corrected(given, known, chosen))
                .toList();
        Map<String, Double> ofProfiles = new TreeMap<>();
        corrected.stream()
                .filter(figure -> !ofMethod.contains(figure.name()))
                .forEach(figure -> ofProfiles.put(figure.name(), figure.value()));
        return new MethodBasis(usual.with(usual.figures().with(corrected)), ofProfiles);
    }

    private static MethodFigures.Figure corrected(
            RiskSettings.Figure given, Map<String, MethodFigures.Figure> known, RiskSettings.Method method) {
        MethodFigures.Figure figure = known.values().stream()
                .filter(each -> each.name().equalsIgnoreCase(given.name().strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "assessment.figure.unknown",
                        given.name(),
                        method.key(),
                        Spelling.nearest(given.name(), known.keySet())));
        if (!(given.value() >= figure.least() && given.value() <= figure.most())) {
            throw new BadInputException(
                    "assessment.figure.range",
                    figure.name(),
                    Scalars.plain(given.value()),
                    Scalars.plain(Rounding.significant(figure.least())),
                    Scalars.plain(Rounding.significant(figure.most())));
        } else if (given.source().isBlank()) {
            throw new BadInputException("assessment.figure.no-source", figure.name());
        }
        return figure.replaced(given.value(), given.source().strip());
    }
}
