package io.ifcegress.report.internal;

import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.assessment.Options;
import io.ifcegress.assessment.Results;
import io.ifcegress.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Checks a model and writes its report, through the public API. */
public final class Checks {
    public static final Path NARROW_SCHOOL = Tools.ROOT.resolve("test-models/school-narrow-doors.ifc");

    /** For a large model in a test that needs some risk figures, and does not mind which. */
    public static final String CHEAP_FIRES = "fire.model=analytical";

    private Checks() {}

    /** Each setting is written as {@code --set} takes it. */
    public static Results write(Path model, Path folder, String... settings) {
        return write(List.of(model), folder, Options.usual(), settings);
    }

    public static Results write(List<Path> files, Path folder, Options options, String... settings) {
        Assessor.Builder assessor = Assessor.builder();
        Stream.of(settings).forEach(assessor::set);
        try {
            Model model = Model.read(files);
            Results results = assessor.build().check(model, options);
            Report.of(results, model, Locale.ENGLISH).writeTo(folder, files);
            return results;
        } catch (InvalidInputException | IOException e) {
            throw new AssertionError(e);
        }
    }

    /** With the DOCX file too. */
    public static void writeIn(Locale language, Path file, Path folder, String yaml)
            throws InvalidInputException, IOException {
        Model model = Model.read(List.of(file));
        Results results =
                Assessor.withSettingsText(yaml).check(model, Options.usual().in(language));
        Report.of(results, model, language).withDocx().writeTo(folder, List.of(file));
    }
}
