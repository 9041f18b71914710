package io.ifcegress.assessment.internal.scheme;

import io.ifcegress.assessment.EvacuationResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.internal.results.SegmentResults;
import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.routing.internal.flow.Flow;
import io.ifcegress.routing.internal.flow.Scheme;
import io.ifcegress.routing.internal.flow.SectionTimes;
import io.ifcegress.settings.internal.SchemeFile;
import io.ifcegress.settings.internal.Settings;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The evacuation of a written scheme. */
public record FlowRun(int formatVersion, EvacuationResult evacuation) {
    /** The name stands for the file in messages. A model that is given here wins over the file's. */
    public static FlowRun of(SchemeFile file, String name, Settings.@Nullable FlowModel asked) {
        Settings.FlowModel model =
                asked != null ? asked : Objects.requireNonNullElse(file.model(), Settings.FlowModel.INDIVIDUAL);
        var builder = new SchemeBuilder(file, name);
        Scheme scheme = builder.scheme();
        int people = scheme.walkers().size();
        Flow flow = model.engine().run(scheme, builder.startS());
        Flow atOnce = model.engine().run(scheme, new double[people]);
        return new FlowRun(
                Results.FORMAT_VERSION,
                new EvacuationResult(
                        model.key(),
                        people,
                        people,
                        0,
                        0,
                        greatestS(people, atOnce::outsideS),
                        greatestS(people, flow::outsideS),
                        greatestS(people, flow::longestJamS),
                        SegmentResults.of(SectionTimes.of(scheme, flow))));
    }

    private static double greatestS(int people, IntToDoubleFunction timeS) {
        return Rounding.seconds(
                IntStream.range(0, people).mapToDouble(timeS).max().orElseThrow());
    }
}
