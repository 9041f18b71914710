package io.ifcegress.assessment.internal.scheme;

import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.routing.internal.flow.Profile;
import io.ifcegress.routing.internal.flow.Scheme;
import io.ifcegress.settings.internal.Scalars;
import io.ifcegress.settings.internal.SchemeFile;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.YamlText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/** Writes the scheme that was cut from a building, as a file that {@link SchemeFile} reads. */
public final class SchemeWriter {
    private final Scheme scheme;
    private final Profile usual;
    private final double startS;
    private final StringBuilder text = new StringBuilder();

    /** By section: how many take each next step. */
    private final Map<Integer, Map<Step, Integer>> onward = new TreeMap<>();

    /** By section: the distances of those who start there, by what they have in common. */
    private final Map<Integer, Map<Party, List<Double>>> parties = new HashMap<>();

    /** The entry into a section, or into {@link Scheme#OUTSIDE}. */
    private record Step(int section, double walkM) {}

    private record Party(Profile profile, double startS, List<Step> route) {}

    private SchemeWriter(Scheme scheme, Profile usual, double startS) {
        this.scheme = scheme;
        this.usual = usual;
        this.startS = startS;
    }

    /** The function gives each walker's start time, and {@code startS} is the usual one. */
    public static String text(
            Scheme scheme, Settings.FlowModel model, Profile usual, double startS, IntToDoubleFunction startOfWalkerS) {
        var writer = new SchemeWriter(scheme, usual, startS);
        for (int walker = 0; walker < scheme.walkers().size(); walker++) {
            if (!scheme.walkers().get(walker).probe()) {
                writer.gather(walker, startOfWalkerS.applyAsDouble(walker));
            }
        }
        writer.line("# " + Message.of("assessment.scheme.heading").inEnglish());
        writer.line("formatVersion: 1");
        writer.line("model: " + model.key());
        writer.line("profile: " + usual.name());
        writer.line("personArea: " + number(usual.areaM2()));
        writer.line("startTime: " + number(startS));
        writer.line("segments:");
        writer.onward.keySet().forEach(writer::segment);
        return writer.text.toString();
    }

    private void gather(int walker, double ownStartS) {
        List<Scheme.Leg> legs = scheme.route(walker);
        List<Step> route = new ArrayList<>();
        for (int i = 1; i <= legs.size(); i++) {
            Step step = i < legs.size()
                    ? new Step(
                            legs.get(i).section(), Rounding.metres(legs.get(i).lengthM()))
                    : new Step(Scheme.OUTSIDE, 0);
            route.add(step);
            onward.computeIfAbsent(legs.get(i - 1).section(), key -> new LinkedHashMap<>())
                    .merge(step, 1, Integer::sum);
        }
        parties.computeIfAbsent(legs.get(0).section(), key -> new LinkedHashMap<>())
                .computeIfAbsent(
                        new Party(scheme.walkers().get(walker).profile(), ownStartS, route), key -> new ArrayList<>())
                .add(legs.get(0).lengthM());
    }

    private void segment(int index) {
        Scheme.Section section = scheme.sections().get(index);
        line("  - name: " + YamlText.quoted(section.name()));
        line("    kind: " + SchemeFile.Kind.of(section.kind()).key());
        line("    length: " + number(section.lengthM()));
        line("    width: " + number(section.widthM()));
        line("    area: " + number(section.areaM2()));
        line("    exit: {kind: " + SchemeFile.Kind.of(section.exitKind()).key() + ", width: "
                + number(section.exitWidthM()) + "}");
        line("    " + step(usualStep(index), "\n    "));
        Map<Party, List<Double>> here = parties.getOrDefault(index, Map.of());
        if (!here.isEmpty()) {
            line("    groups:");
            here.forEach((party, distancesM) -> group(index, party, distancesM));
        }
    }

    private void group(int section, Party party, List<Double> distancesM) {
        line("      - count: " + distancesM.size());
        if (!party.profile().equals(usual)) {
            line("        profile: " + party.profile().name());
        }
        if (party.startS() != startS) {
            line("        startTime: " + number(party.startS()));
        }
        line("        distances: "
                + distancesM.stream().sorted().map(SchemeWriter::number).collect(Collectors.joining(", ", "[", "]")));
        int unusual = 0;
        for (int i = 0; i < party.route().size(); i++) {
            int from = i == 0 ? section : party.route().get(i - 1).section();
            unusual = party.route().get(i).equals(usualStep(from)) ? unusual : i + 1;
        }
        if (unusual > 0) {
            line("        route:");
            party.route().subList(0, unusual).forEach(step -> line("          - {" + step(step, ", ") + "}"));
        }
    }

    private Step usualStep(int section) {
        return Collections.max(onward.getOrDefault(section, Map.of()).entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }

    private String step(Step step, String between) {
        if (step.section() == Scheme.OUTSIDE) {
            return "to: " + Network.OUTSIDE;
        }
        Scheme.Section next = scheme.sections().get(step.section());
        return "to: " + YamlText.quoted(next.name())
                + (step.walkM() < Rounding.metres(next.lengthM()) ? between + "walk: " + number(step.walkM()) : "");
    }

    private static String number(double value) {
        return Scalars.plain(Rounding.metres(value));
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
