package io.ifcegress.cli.internal;

import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.assessment.Options;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.internal.handles.Handles;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.report.Report;
import io.ifcegress.report.internal.terminal.Terminal;
import io.ifcegress.report.internal.words.Release;
import io.ifcegress.risk.internal.scenario.Shelf;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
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

    @Option(names = "--shard", paramLabel = "K/N", descriptionKey = "option.shard")
    @Nullable
    String shard;

    @CommandLine.Spec
    CommandLine.Model.CommandSpec command = CommandLine.Model.CommandSpec.create();

    private final Console console;
    private final @Nullable Merged merged;

    /** The work of all the shards, and the fingerprint of the check that they are of. */
    record Merged(Shelf shelf, String fingerprint) {}

    Check(Console console) {
        this(console, null);
    }

    Check(Console console, @Nullable Merged merged) {
        this.console = console;
        this.merged = merged;
    }

    @Override
    public Integer call() throws InvalidInputException, IOException {
        Path folder = models.folder(out);
        Locale language = console.words().language();
        Assessor assessor = settingsOptions.read();
        Options asked = study.read(language, trials.read(new SavedTrials(folder, console)));
        Options options = fireResults == null ? asked : asked.withFireResults(fireResults);
        Model model = models.read();
        if (shard != null) {
            return work(Shard.of(shard), model, assessor, options, folder);
        }
        Merged parts = merged;
        if (parts != null && !parts.fingerprint().equals(fingerprint(model, assessor))) {
            throw new BadInputException("cli.shard.changed");
        }
        Results results = study.onThreads(() -> assessor.check(
                model, parts == null ? options : Handles.changed(options, scope -> scope.on(parts.shelf()))));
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

    private int work(Shard part, Model model, Assessor assessor, Options options, Path folder) throws IOException {
        if (study.skipFire || fireResults != null) {
            throw new BadInputException("cli.shard.needs-fires");
        }
        var header = new ShardFile.Header(
                ShardFile.FORMAT_VERSION, part.number(), part.count(), fingerprint(model, assessor), wholeCheck());
        try (ShardShelf shelf = ShardShelf.open(folder, header, console)) {
            study.onThreads(Executors.callable(() -> Pipeline.work(
                    Handles.open(model),
                    Handles.open(assessor).settings(),
                    Handles.open(options).on(shelf))));
            shelf.finish();
        }
        console.print(List.of(Terminal.printable(console.say(
                "cli.shard.done", part.label(), folder.resolve(part.fileName()).toString()))));
        return ExitCode.DONE;
    }

    private List<String> wholeCheck() {
        return Arguments.of(command, models.paths, "--shard", "--out", "--threads");
    }

    private String fingerprint(Model model, Assessor assessor) {
        String run = Release.name() + Handles.open(model).fingerprint() + assessor.settingsYaml() + study.rooms.read()
                + trials.trials + " " + trials.seed;
        return UUID.nameUUIDFromBytes(run.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
