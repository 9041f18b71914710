package io.ifcegress.cli.internal;

import io.ifcegress.assessment.internal.pipeline.Trials;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.report.internal.files.OutputFile;
import io.ifcegress.report.internal.files.OutputFolder;
import io.ifcegress.report.internal.tables.Json;
import io.ifcegress.risk.internal.trials.TrialTally;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Saves a run of trials every few seconds, and resumes one that was saved. Each run has a file of its own. */
final class SavedTrials implements Trials.Log {
    private static final int FORMAT_VERSION = 1;
    private static final long SAVE_EVERY_NS = TimeUnit.SECONDS.toNanos(5);
    private static final int NAME_DIGITS = 12;

    private final Path folder;
    private final Console console;
    private String fingerprint = "";
    private @Nullable Progress progress;
    private int trials;
    private int saved;
    private long savedAtNs;

    /** The file's content. */
    public record Saved(int formatVersion, String fingerprint, TrialTally tally) {}

    SavedTrials(Path folder, Console console) {
        this.folder = folder;
        this.console = console;
    }

    @Override
    public TrialTally begin(String ofRun, int wanted, Predicate<TrialTally> stillHolds) {
        fingerprint = ofRun;
        trials = wanted;
        savedAtNs = System.nanoTime();
        TrialTally tally = Files.exists(file()) ? read() : TrialTally.NONE;
        if (!stillHolds.test(tally)) {
            console.complain(Message.of("cli.trials.stale", file().toString()));
            tally = TrialTally.NONE;
        }
        saved = tally.all().trials();
        // A tally cannot be taken apart, so fewer trials than were saved are run afresh.
        tally = saved > wanted ? TrialTally.NONE : tally;
        if (tally.all().trials() > 0) {
            console.complain(Message.of("cli.trials.resumed", "" + saved, file().toString()));
        }
        progress = saved == wanted
                ? null
                : new Progress(
                        console.err, console.say("cli.trials.task"), tally.all().trials(), wanted);
        return tally;
    }

    @Override
    public void reached(TrialTally tally) {
        int done = tally.all().trials();
        if (done > saved && (done == trials || System.nanoTime() - savedAtNs > SAVE_EVERY_NS)) {
            var content = new Saved(FORMAT_VERSION, fingerprint, tally);
            OutputFolder.write(folder, List.of(new OutputFile(name(), out -> Json.write(content, out))), List.of());
            saved = done;
            savedAtNs = System.nanoTime();
        }
        if (progress != null) {
            progress.reached(done);
        }
    }

    private TrialTally read() {
        try {
            Saved content = Json.read(Files.readAllBytes(file()), Saved.class);
            if (content.formatVersion() == FORMAT_VERSION
                    && fingerprint.equals(content.fingerprint())
                    && content.tally().addsUp()) {
                return content.tally();
            }
        } catch (IOException | NullPointerException unreadable) {
            // A part that is null or cannot be read is refused below, as one that does not add up is.
        }
        throw new BadInputException("cli.trials.damaged", file().toString());
    }

    private Path file() {
        return folder.resolve(name());
    }

    private String name() {
        return "trials-" + fingerprint.substring(0, NAME_DIGITS) + ".json";
    }
}
