package io.ifcegress.workbench.internal;

import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.report.internal.words.Words;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs one calculation at a time in the background. A new one cancels the last, whose outcome is then dropped. */
final class Jobs implements AutoCloseable {
    private final ExecutorService background = Executors.newSingleThreadExecutor();

    /** Held by whoever calls this class, and while an outcome is taken. */
    private final Object lock;

    private final Consumer<Throwable> onFailure;
    private @Nullable Job job;

    /** A calculation, and how many fires or designs it has got through. */
    static final class Job {
        private final String key;
        private final AtomicInteger done = new AtomicInteger();
        private volatile boolean cancelled;

        private Job(String key) {
            this.key = key;
        }

        /** Returns whether to go on. */
        boolean reached(int count) {
            done.accumulateAndGet(count, Math::max);
            return !cancelled;
        }
    }

    @FunctionalInterface
    interface Work<T> {
        T run(Job job) throws InvalidInputException;
    }

    Jobs(Object lock, Consumer<Throwable> onFailure) {
        this.lock = lock;
        this.onFailure = onFailure;
    }

    /** The key is that of the message which tells its progress. */
    <T> void start(String key, Work<T> work, Consumer<T> keep) {
        cancel();
        var started = new Job(key);
        job = started;
        background.execute(() -> {
            try {
                T found = started.cancelled ? null : work.run(started);
                finish(started, () -> keep.accept(Objects.requireNonNull(found)));
            } catch (InvalidInputException | RuntimeException | Error failure) {
                finish(started, () -> onFailure.accept(failure));
            }
        });
    }

    private void finish(Job finished, Runnable outcome) {
        synchronized (lock) {
            if (!finished.cancelled) {
                job = null;
                outcome.run();
            }
        }
    }

    /** Empty if nothing is being calculated. */
    String progress(Words words) {
        return job == null ? "" : words.get(job.key, "" + job.done.get());
    }

    void cancel() {
        if (job != null) {
            job.cancelled = true;
            job = null;
        }
    }

    @Override
    public void close() {
        cancel();
        background.shutdown();
    }
}
