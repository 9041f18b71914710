package io.ifcegress.cli.internal;

import io.ifcegress.assessment.FireRooms;
import io.ifcegress.assessment.Options;
import io.ifcegress.assessment.internal.handles.Handles;
import io.ifcegress.assessment.internal.pipeline.Trials;
import io.ifcegress.core.internal.text.BadInputException;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how far a check goes into fire and risk. */
final class StudyOptions {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--skip-fire", descriptionKey = "option.skip-fire")
    boolean skipFire;

    @Mixin
    RoomOptions rooms = new RoomOptions();

    @Option(names = "--threads", paramLabel = "N", descriptionKey = "option.threads")
    int threads = Runtime.getRuntime().availableProcessors();

    Options read(Locale language, @Nullable Trials trials) {
        require("--threads", threads, MOST_THREADS);
        if (skipFire && (rooms.all || rooms.quick || trials != null)) {
            throw new BadInputException(
                    "cli.needs-fire", rooms.all ? "--all-rooms" : rooms.quick ? "--quick" : "--trials");
        }
        Options options = Options.usual().in(language).withFires(skipFire ? FireRooms.NONE : rooms.read());
        // Only the command saves trials and replays one.
        return trials == null ? options : Handles.changed(options, scope -> scope.with(trials));
    }

    boolean areGiven() {
        return skipFire || rooms.all || rooms.quick;
    }

    /** The work's parallel streams run on these threads. */
    <T> T onThreads(Callable<T> work) {
        var pool = new ForkJoinPool(threads);
        try {
            return pool.submit(work).join();
        } finally {
            pool.shutdown();
        }
    }

    static void require(String option, int value, int most) {
        if (value < 1 || value > most) {
            throw new BadInputException("cli.out-of-range", option, "" + value, "" + most);
        }
    }
}
