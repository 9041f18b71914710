package io.ifcegress.cli.internal;

import io.ifcegress.advice.internal.Advice;
import io.ifcegress.advice.internal.AdviceText;
import io.ifcegress.advice.internal.Adviser;
import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.assessment.Options;
import io.ifcegress.report.internal.files.OutputFile;
import io.ifcegress.report.internal.files.OutputFolder;
import io.ifcegress.report.internal.terminal.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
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
    public Integer call() throws InvalidInputException {
        Path folder = models.folder(out);
        Assessor assessor = settingsOptions.read();
        Options options = study.read(console.words().language(), null);
        Model model = models.read();
        Advice advice = study.onThreads(() -> Adviser.advise(assessor, model, options, judged -> true));

        List<OutputFile> outputs = new ArrayList<>();
        for (Advice.Option option : advice.options()) {
            String changes = option.changes().stream()
                    .map(change -> "# " + Terminal.printable(change.text()) + "\n")
                    .collect(Collectors.joining());
            outputs.add(OutputFile.ofText("option-" + (outputs.size() + 1) + ".yaml", changes + option.settings()));
        }
        List<String> files = outputs.stream()
                .map(file -> folder.resolve(file.name()).toString())
                .toList();
        for (int i = 0; i < files.size(); i++) {
            Advice.Option option = advice.options().get(i);
            outputs.add(new OutputFile("option-" + (i + 1) + ".bcf", to -> option.writeBcf(console.words(), to)));
        }
        if (!outputs.isEmpty()) {
            OutputFolder.write(folder, outputs, settingsOptions.inputs(models.paths, assessor));
        }
        if (json) {
            console.printJson(advice);
        } else {
            console.print(AdviceText.lines(advice, files, console.words()));
        }
        return ExitCode.of(advice.best().verdict());
    }
}
