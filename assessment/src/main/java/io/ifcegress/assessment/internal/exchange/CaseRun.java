package io.ifcegress.assessment.internal.exchange;

import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.internal.results.FindingResults;
import io.ifcegress.assessment.internal.results.RiskResults;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.fire.internal.cfast.CfastCase;
import io.ifcegress.fire.internal.engine.ModelRange;
import io.ifcegress.fire.internal.hazards.CriticalTimes;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.Sample;
import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.Schedule;
import io.ifcegress.fire.internal.zone.ZoneModel;
import io.ifcegress.fire.internal.zone.ZoneResult;
import io.ifcegress.settings.internal.text.UserFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code egress fire} gives: the zone model's results for a CFAST input file.
 *
 * @param rooms empty if the solver failed, which a finding then says
 * @param duration seconds; nothing is known of later times
 */
public record CaseRun(
        int formatVersion, double duration, List<Room> rooms, List<Device> detectors, List<FindingResult> findings) {
    /** The hazard is the first to reach its limit, and null with the blocking time. */
    public record Room(
            String id,
            @Nullable Double blockingTime,
            @Nullable String hazard,
            RiskResult.CriticalTimes criticalTimes,
            Series series) {}

    /** Lists of equal length, in seconds, metres above the floor, and °C. */
    public record Series(
            List<Double> time,
            List<Double> layerHeight,
            List<Double> upperTemperature,
            List<Double> lowerTemperature) {}

    /** A detector or a sprinkler. */
    public record Device(String id, @Nullable Double activationTime) {}

    public static CaseRun of(Path file, Locale language) {
        return of(CfastCase.read(UserFiles.text(file), file.toString()), file.toString(), language);
    }

    static CaseRun of(CfastCase given, String name, Locale language) {
        List<Finding> findings = new ArrayList<>(given.findings());
        List<Compartment> compartments = given.network().compartments();
        for (ModelRange range : ModelRange.values()) {
            String names = compartments.stream()
                    .filter(room -> ModelRange.of(room).equals(Optional.of(range)))
                    .map(room -> '"' + room.id() + '"')
                    .collect(Collectors.joining(", "));
            if (!names.isEmpty()) {
                findings.add(range.findingForCase(names));
            }
        }
        List<Room> rooms = new ArrayList<>();
        List<Device> detectors = new ArrayList<>();
        try {
            int sampleS = given.intervalS() % 1 == 0 ? (int) given.intervalS() : 1;
            ZoneResult result = ZoneModel.run(given.network(), ZoneModel.Extent.of(given.durationS(), sampleS));
            for (int i = 0; i < compartments.size(); i++) {
                CriticalTimes times = result.criticalTimes().get(i);
                rooms.add(new Room(
                        compartments.get(i).id(),
                        Rounding.orNull(times.blockingTimeS(), Rounding::seconds),
                        RiskResults.hazard(times),
                        RiskResults.criticalTimes(times),
                        series(result.series().get(i), given)));
            }
            for (int i = 0; i < result.trippedS().size(); i++) {
                detectors.add(new Device(
                        given.network().detectors().get(i).id(),
                        Rounding.orNull(result.trippedS().get(i), Rounding::seconds)));
            }
        } catch (FireFailure failure) {
            findings.add(Finding.of(
                    "fire.fire-unknown.case", Severity.ERROR, List.of(), Text.verbatim(name), failure.reason()));
        }
        return new CaseRun(
                Results.FORMAT_VERSION,
                given.durationS(),
                rooms,
                detectors,
                new FindingResults(language).findings(findings));
    }

    private static Series series(List<Sample> samples, CfastCase given) {
        int count = samples.isEmpty() ? 0 : 1 + (int) (given.durationS() / given.intervalS() + 1e-9);
        double[] timesS = IntStream.range(0, count)
                .mapToDouble(i -> i * given.intervalS())
                .toArray();
        return new Series(
                Arrays.stream(timesS).map(Rounding::seconds).boxed().toList(),
                column(samples, Sample::layerHeightM, timesS),
                column(samples, Sample::upperC, timesS),
                column(samples, Sample::lowerC, timesS));
    }

    /** Samples fall on whole seconds, and other times lie between them. */
    private static List<Double> column(List<Sample> samples, ToDoubleFunction<Sample> value, double[] timesS) {
        var course = new Schedule(
                samples.stream().mapToDouble(Sample::timeS).toArray(),
                samples.stream().mapToDouble(value).toArray());
        return Arrays.stream(timesS)
                .map(timeS -> Math.round(1e4 * course.at(timeS)) / 1e4)
                .boxed()
                .toList();
    }
}
