package io.ifcegress.assessment.internal.results;

import io.ifcegress.assessment.SegmentResult;
import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.routing.internal.flow.Flow;
import io.ifcegress.routing.internal.flow.Scheme;
import io.ifcegress.routing.internal.flow.SectionTimes;
import io.ifcegress.settings.internal.SchemeFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The results for each segment of a scheme. */
public final class SegmentResults {
    private SegmentResults() {}

    public static List<SegmentResult> of(List<SectionTimes> times) {
        return times.stream().map(SegmentResults::segment).toList();
    }

    private static SegmentResult segment(SectionTimes times) {
        Scheme.Section section = times.section();
        return new SegmentResult(
                section.name(),
                SchemeFile.Kind.of(section.kind()).key(),
                Rounding.metres(section.lengthM()),
                Rounding.metres(section.widthM()),
                SchemeFile.Kind.of(section.exitKind()).key(),
                Rounding.metres(section.exitWidthM()),
                times.people(),
                Rounding.seconds(times.firstS()),
                Rounding.seconds(times.lastS()),
                Rounding.seconds(times.queueS()),
                working(times.working()));
    }

    private static SegmentResult.@Nullable Working working(Flow.@Nullable Working line) {
        return line == null
                ? null
                : new SegmentResult.Working(
                        Rounding.significant(line.peopleAreaM2()),
                        Rounding.significant(line.density()),
                        Rounding.significant(line.intensityMPerMin()),
                        Rounding.significant(line.speedMPerMin()),
                        Rounding.significant(line.exitIntensityMPerMin()),
                        Rounding.seconds(line.delayS()),
                        Rounding.seconds(line.timeS()));
    }
}
