package io.ifcegress.cli.internal;

import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.internal.exchange.FireResults;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.fire.internal.engine.FireEngine;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.report.internal.Outputs;
import io.ifcegress.report.internal.files.OutputFile;
import io.ifcegress.report.internal.files.OutputFolder;
import io.ifcegress.report.internal.terminal.Terminal;
import io.ifcegress.settings.internal.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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

    @Option(names = "--fire-results", paramLabel = "DIR", descriptionKey = "option.fire-results")
    @Nullable
    Path fireResults;

    private final Console console;

    Check(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Path folder = models.folder(out);
        Settings settings = settingsOptions.read();
        List<ModelFile> files = models.read();
        FireResults given = fireResults == null ? null : new FireResults(fireResults);
        Pipeline.Options options =
                study.read(given == null ? FireEngine.OWN : given, trials.read(new SavedTrials(folder, console)));
        Results results = study.onThreads(() -> Pipeline.check(
                files, settings, options.in(console.words().language()).noting(settingsOptions.notices())));
        if (given != null) {
            given.requireAllUsed();
        }

        List<OutputFile> outputs = new ArrayList<>(Outputs.of(results, files, console.words()));
        if (docx) {
            outputs.add(Outputs.docx(results, console.words()));
        }
        OutputFolder.write(
                folder,
                outputs,
                Stream.concat(models.paths.stream(), settingsOptions.files(settings))
                        .toList());
        if (json) {
            console.printJson(results);
        } else {
            List<String> names = outputs.stream().map(OutputFile::name).toList();
            console.print(Terminal.summary(results, folder.toString(), names, console.words()));
        }
        return ExitCode.of(results.verdict());
    }
}
