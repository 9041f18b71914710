package io.ifcegress.cli.internal;

import io.ifcegress.assessment.Verdict;

/** What the command tells a script. */
public final class ExitCode {
    public static final int DONE = 0;
    static final int FAILS = 1;
    static final int BAD_INPUT = 2;
    static final int INCOMPLETE = 3;
    static final int OUR_FAULT = 70;

    private ExitCode() {}

    public static int of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> DONE;
            case FAIL -> FAILS;
            case INCOMPLETE -> INCOMPLETE;
        };
    }
}
