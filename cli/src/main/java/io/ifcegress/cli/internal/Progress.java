package io.ifcegress.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A bar with the time left. A terminal has it redrawn in place; a log gets a line now and then. */
final class Progress {
    private static final int COLUMNS = 79;
    private static final int REDRAW_MS = 500;
    private static final int LOG_MS = 10_000;

    private final PrintWriter err;

    @SuppressWarnings("SystemConsoleNull") // In Java 22 to 24 it is never null, and a log then gets the redrawn bar.
    private final boolean inPlace = System.console() != null;

    private final ProgressBar bar;
    private String drawn = "";

    Progress(PrintWriter err, String task, int done, int total) {
        this.err = err;
        bar = new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(total)
                .startsFrom(done, Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(inPlace ? REDRAW_MS : LOG_MS)
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, COLUMNS))
                .build();
    }

    void reached(int done) {
        bar.stepTo(done);
        if (done >= bar.getMax()) {
            bar.close();
            err.print(inPlace ? "\n" : "");
            err.flush();
        }
    }

    private synchronized void draw(String line) {
        err.print(inPlace ? "\r" + line : line.equals(drawn) ? "" : line + "\n");
        drawn = line;
        err.flush();
    }
}
