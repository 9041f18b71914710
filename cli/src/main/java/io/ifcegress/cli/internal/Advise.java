package io.ifcegress.cli.internal;

import io.ifcegress.advice.internal.Advice;
import io.ifcegress.advice.internal.AdviceText;
import io.ifcegress.advice.internal.Adviser;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.fire.internal.engine.FireEngine;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.ifc.internal.importing.Importer;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.report.internal.files.OutputFile;
import io.ifcegress.report.internal.files.OutputFolder;
import io.ifcegress.report.internal.terminal.Terminal;
import io.ifcegress.settings.internal.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Searches for changes with which a design passes, and writes each option as settings. */
@Command(name = "advise")
final class Advise implements Callable<Integer> {
    @Mixin
    Models models = new Models();

    @Mixin
    SettingsOptions settingsOptions = new SettingsOptions();

    @Mixin
    StudyOptions study = new StudyOptions();

    @Option(names = "--out", paramLabel = "DIR", descriptionKey = "option.out-folder")
    @Nullable
    Path out;

    @Option(names = "--json", descriptionKey = "option.json")
    boolean json;

    private final Console console;

    Advise(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Path folder = models.folder(out);
        Settings settings = settingsOptions.read();
        Pipeline.Options options =
                study.read(FireEngine.OWN, null).in(console.words().language());
        List<ModelFile> files = models.read();
        Building building = Importer.read(files);
        var subject = new Adviser.Subject(building, Pipeline.info(files.get(0), building), settings, options);
        Advice advice = study.onThreads(() -> Adviser.advise(subject, judged -> true));

        List<OutputFile> outputs = new ArrayList<>();
        for (Advice.Option option : advice.options()) {
            String changes = option.changes().stream()
                    .map(change -> "# " + Terminal.printable(change.text()) + "\n")
                    .collect(Collectors.joining());
            outputs.add(OutputFile.ofText("option-" + (outputs.size() + 1) + ".yaml", changes + option.settings()));
        }
        if (!outputs.isEmpty()) {
            OutputFolder.write(
                    folder,
                    outputs,
                    Stream.concat(models.paths.stream(), settingsOptions.files(settings))
                            .toList());
        }
        if (json) {
            console.printJson(advice);
        } else {
            console.print(AdviceText.lines(
                    advice,
                    outputs.stream()
                            .map(file -> folder.resolve(file.name()).toString())
                            .toList(),
                    console.words()));
        }
        return ExitCode.of(advice.best().verdict());
    }
}
