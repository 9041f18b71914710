package io.ifcegress.assessment;

import io.ifcegress.assessment.internal.handles.Handle;
import io.ifcegress.assessment.internal.handles.Handles;
import io.ifcegress.assessment.internal.pipeline.Scope;
import io.ifcegress.assessment.internal.pipeline.Trials;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How far a check goes. It is immutable: each method gives other options. */
public final class Options extends Handle<Scope, Options> {
    final @Nullable Path fireResults;

    private Options(Scope scope, @Nullable Path fireResults) {
        super(scope, other -> new Options(other, fireResults));
        this.fireResults = fireResults;
    }

    /** Those of {@code egress check} with no options. */
    public static Options usual() {
        return new Options(Scope.USUAL, null);
    }

    /** The language of the findings and the assumptions: English or Russian. Any other gives English. */
    public Options in(Locale language) {
        return Handles.changed(this, scope -> scope.in(language));
    }

    public Options withFires(FireRooms rooms) {
        return Handles.changed(this, scope -> scope.with(rooms));
    }

    /** Also runs at least one random trial, unless there are no fires. The same seed gives the same results. */
    public Options withTrials(int count, long seed) {
        if (count < 1) {
            throw new IllegalArgumentException("The number of trials is " + count + ", and must be at least 1.");
        }
        return Handles.changed(this, scope -> scope.with(new Trials(count, seed, null, Trials.Log.NONE)));
    }

    /** Takes blocking times from CFAST's or FDS's results in a folder, for the fires that have them there. */
    public Options withFireResults(Path folder) {
        return new Options(Handles.open(this), folder);
    }

    public Options withProgress(Progress progress) {
        return Handles.changed(this, scope -> scope.with(progress));
    }

    /** Gives the same verdict and Q_B sooner, with no event tree, no count of people caught, and no fire to play. */
    public Options brief() {
        return Handles.changed(this, scope -> scope.as(new Scope.Draft(Set.of(), true)));
    }
}
