package io.ifcegress.risk.internal.scenario;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where the parts of one check, run on different machines, leave their fires and trials for the run that joins them.
 * That run is a whole check which finds its work done, and so gives what a single run would. Several threads use it.
 */
public interface Shelf {
    Shelf NONE = new Shelf() {
        @Override
        public boolean isOnePart() {
            return false;
        }

        @Override
        public boolean takes(int number) {
            return true;
        }

        @Override
        public <T extends Record> @Nullable T recall(Supplier<String> key, Class<T> type) {
            return null;
        }

        @Override
        public void keep(Supplier<String> key, Supplier<Record> work) {}
    };

    /** If so, the run does its share of the work and gives no results. */
    boolean isOnePart();

    /** Whether a scenario or a trial, counted from 0, is among this run's. */
    boolean takes(int number);

    <T extends Record> @Nullable T recall(Supplier<String> key, Class<T> type);

    void keep(Supplier<String> key, Supplier<Record> work);
}
