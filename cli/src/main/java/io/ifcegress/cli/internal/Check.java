package io.ifcegress.cli.internal;

import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.assessment.Options;
import io.ifcegress.assessment.Results;
import io.ifcegress.report.Report;
import io.ifcegress.report.internal.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The main job: assesses a building and writes the results. */
@Command(name = "check")
final class Check implements Callable<Integer> {
    @Mixin
    Models models = new Models();

    @Mixin
    SettingsOptions settingsOptions = new SettingsOptions();

    @Option(names = "--out", paramLabel = "DIR", descriptionKey = "option.out-folder")
    @Nullable
    Path out;

    @Option(names = "--json", descriptionKey = "option.json")
    boolean json;

    @Mixin
    StudyOptions study = new StudyOptions();

    @Mixin
    TrialOptions trials = new TrialOptions();

    @Option(names = "--docx", descriptionKey = "option.docx")
    boolean docx;

    @Option(names = "--sheets", descriptionKey = "option.sheets")
    boolean sheets;

    @Option(names = "--fire-results", paramLabel = "DIR", descriptionKey = "option.fire-results")
    @Nullable
    Path fireResults;

    private final Console console;

    Check(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InvalidInputException, IOException {
        Path folder = models.folder(out);
        Locale language = console.words().language();
        Assessor assessor = settingsOptions.read();
        Options asked = study.read(language, trials.read(new SavedTrials(folder, console)));
        Options options = fireResults == null ? asked : asked.withFireResults(fireResults);
        Model model = models.read();
        Results results = study.onThreads(() -> assessor.check(model, options));
        Report plain = Report.of(results, model, language);
        Report usual = sheets ? plain.withSheets() : plain;
        Report report = docx ? usual.withDocx() : usual;
        report.writeTo(folder, settingsOptions.inputs(models.paths, assessor));
        if (json) {
            console.printJson(results);
        } else {

            console.print(Terminal.summary(results, folder.toString(), report.names(), console.words()));
        }
        return ExitCode.of(results.verdict());
    }
}
