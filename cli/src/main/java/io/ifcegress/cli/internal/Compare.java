package io.ifcegress.cli.internal;

import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.assessment.Options;
import io.ifcegress.assessment.internal.compare.Comparison;
import io.ifcegress.assessment.internal.compare.Revision;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.report.internal.terminal.ComparisonText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows what changed between two models, or two results. */
@Command(name = "compare")
final class Compare implements Callable<Integer> {
    @Parameters(paramLabel = "A B", arity = "2", hideParamSyntax = true, descriptionKey = "option.revisions")
    List<Path> revisions = new ArrayList<>();

    @Mixin
    SettingsOptions settingsOptions = new SettingsOptions();

    @Mixin
    StudyOptions study = new StudyOptions();

    @Option(names = "--fail-on-regression", descriptionKey = "option.fail-on-regression")
    boolean failOnRegression;

    @Option(names = "--json", descriptionKey = "option.json")
    boolean json;

    private final Console console;

    Compare(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InvalidInputException {
        Assessor assessor = settingsOptions.read();
        Options options = study.read(console.words().language(), null);
        if (revisions.stream().allMatch(Compare::isResults)
                && (!assessor.settingsYaml().isEmpty() || study.areGiven())) {
            throw new BadInputException("cli.compare.nothing-to-set");
        }
        List<Revision> read = revisions.stream()
                .map(path -> isResults(path)
                        ? Revision.read(Files.isDirectory(path) ? path.resolve("results.json") : path)
                        : Revision.of(study.onThreads(() -> assessor.check(Model.read(List.of(path)), options))))
                .toList();
        Comparison comparison = Comparison.of(read.get(0), read.get(1));
        if (json) {
            console.printJson(comparison);
        } else {
            console.print(ComparisonText.lines(comparison, console.words()));
        }
        return failOnRegression && comparison.regression() ? ExitCode.FAILS : ExitCode.DONE;
    }

    private static boolean isResults(Path path) {
        return Files.isDirectory(path)
                || path.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    }
}
