package io.ifcegress.cli.internal;

import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.assessment.internal.exchange.FireExport;
import io.ifcegress.assessment.internal.handles.Handles;
import io.ifcegress.assessment.internal.pipeline.ImportedModel;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.assessment.internal.pipeline.Trials;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.report.internal.files.OutputFile;
import io.ifcegress.report.internal.files.OutputFolder;
import io.ifcegress.report.internal.terminal.Terminal;
import io.ifcegress.settings.internal.Settings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a building in a form that another command or program takes. */
@Command(name = "export")
final class Export implements Callable<Integer> {
    private static final int USUAL_SHARDS = 16;

    /** What to write. */
    enum Target {
        SCHEME,
        CFAST,
        FDS,
        SLURM
    }

    @Mixin
    Models models = new Models();

    @Mixin
    SettingsOptions settingsOptions = new SettingsOptions();

    @Option(names = "--to", required = true, paramLabel = "TARGET", descriptionKey = "option.to")
    Target target = Target.SCHEME;

    @Option(names = "--out", paramLabel = "DIR", descriptionKey = "option.out-folder")
    @Nullable
    Path out;

    @Option(names = "--force", descriptionKey = "option.force")
    boolean force;

    @Mixin
    RoomOptions rooms = new RoomOptions();

    @Option(names = "--shards", paramLabel = "N", descriptionKey = "option.shards")
    int shards = USUAL_SHARDS;

    @Option(names = "--with-fds", descriptionKey = "option.with-fds")
    boolean withFds;

    @Mixin
    TrialOptions trials = new TrialOptions();

    @CommandLine.Spec
    CommandLine.Model.CommandSpec command = CommandLine.Model.CommandSpec.create();

    private final Console console;

    Export(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InvalidInputException {
        Path folder = models.folder(out);
        Assessor assessor = settingsOptions.read();
        Settings settings = Handles.open(assessor).settings();
        ImportedModel model = Handles.open(models.read());
        List<OutputFile> files = switch (target) {
            case SCHEME -> List.of(OutputFile.ofText("scheme.yaml", Pipeline.scheme(model, settings)));
            case CFAST -> fires(model, settings, FireExport.Program.CFAST);
            case FDS -> fires(model, settings, FireExport.Program.FDS);
            case SLURM -> slurm(model, settings);
        };
        // These files are there to be edited, and the edits must not be lost.
        for (OutputFile file : files) {
            if (!force && Files.exists(folder.resolve(file.name()), LinkOption.NOFOLLOW_LINKS)) {
                throw new BadInputException(
                        "cli.init.exists", folder.resolve(file.name()).toString());
            }
        }
        OutputFolder.write(folder, files, settingsOptions.inputs(models.paths, assessor));
        files.forEach(file -> console.out.println(
                Terminal.printable(folder.resolve(file.name()).toString())));
        return ExitCode.DONE;
    }

    private List<OutputFile> fires(ImportedModel model, Settings settings, FireExport.Program program) {
        return FireExport.files(model, settings, rooms.read(), program).entrySet().stream()
                .map(file -> new OutputFile(
                        file.getKey(),
                        stream -> stream.write(file.getValue().get().getBytes(StandardCharsets.UTF_8))))
                .toList();
    }

    private List<OutputFile> slurm(ImportedModel model, Settings settings) {
        StudyOptions.require("--shards", shards, Shard.MOST);
        // What a job would refuse is refused now.
        trials.read(Trials.Log.NONE);
        rooms.read();
        new BuildingBasis(model.building(), settings);
        List<String> check = Arguments.of(command, models.paths, "--to", "--out", "--force", "--shards", "--with-fds");
        List<OutputFile> files = new ArrayList<>(SlurmJobs.ofCheck(check, shards));
        if (withFds) {
            List<OutputFile> cases = fires(model, settings, FireExport.Program.FDS);
            files.addAll(SlurmJobs.ofFds(
                    check.stream()
                            .filter(word -> !word.matches("--(trials|seed|replay)=.*"))
                            .toList(),
                    cases.stream().map(OutputFile::name).toList()));
            files.addAll(cases);
        }
        return files;
    }
}
