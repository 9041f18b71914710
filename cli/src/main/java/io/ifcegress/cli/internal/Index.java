package io.ifcegress.cli.internal;

import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.assessment.internal.handles.Handles;
import io.ifcegress.assessment.internal.index.IndexMethod;
import io.ifcegress.assessment.internal.index.IndexResult;
import io.ifcegress.assessment.internal.index.ModelFacts;
import io.ifcegress.assessment.internal.index.Rating;
import io.ifcegress.assessment.internal.pipeline.EgressTime;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.report.internal.files.OutputFile;
import io.ifcegress.report.internal.files.OutputFolder;
import io.ifcegress.report.internal.terminal.IndexText;
import io.ifcegress.report.internal.terminal.Terminal;
import io.ifcegress.settings.internal.Settings;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Rates a building by an index method. */
@Command(name = "index")
final class Index implements Callable<Integer> {
    @Mixin
    Models models = new Models();

    @Mixin
    SettingsOptions settingsOptions = new SettingsOptions();

    @Option(names = "--method", required = true, paramLabel = "NAME", descriptionKey = "option.method")
    String method = "";

    @Option(names = "--init", descriptionKey = "option.index-init")
    boolean init;

    @Option(names = "--force", descriptionKey = "option.force")
    boolean force;

    @Option(names = "--out", paramLabel = "DIR", descriptionKey = "option.index-folder")
    Path out = Path.of("");

    @Option(names = "--json", descriptionKey = "option.json")
    boolean json;

    private final Console console;

    Index(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InvalidInputException {
        IndexMethod table = IndexMethod.of(method, console.words().language());
        Assessor assessor = settingsOptions.read();
        Settings settings = Handles.open(assessor).settings();
        var basis = new BuildingBasis(Handles.open(models.read()).building(), settings);
        IndexResult rating = Rating.of(
                table,
                new ModelFacts(basis, settings.protection(), new EgressTime(basis, settings)),
                settings.index().given());
        if (init) {
            String name = models.stem() + "-" + (IndexMethod.BUILT_IN.contains(table.name()) ? table.name() : "index")
                    + "-egress.yaml";
            if (!force && Files.exists(out.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new BadInputException("cli.init.exists", out.resolve(name).toString());
            }
            OutputFolder.write(
                    out,
                    List.of(OutputFile.ofText(name, IndexText.questionnaire(rating, console.words()))),
                    settingsOptions.inputs(models.paths, assessor));
            console.print(List.of(Terminal.printable(out.resolve(name).toString())));
        } else if (json) {
            console.printJson(rating);
        } else {
            console.print(IndexText.lines(rating, console.words()));
        }
        return ExitCode.DONE;
    }
}
