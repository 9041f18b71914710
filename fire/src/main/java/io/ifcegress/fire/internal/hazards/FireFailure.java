package io.ifcegress.fire.internal.hazards;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;

/** A fire could not be followed to its end. It is checked, so that no caller can take it for "never blocked". */
public final class FireFailure extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Message reason;

    public FireFailure(Message reason) {
        super(reason.inEnglish());
        this.reason = reason;
    }

    public static FireFailure ofSolver(double timeS) {
        return new FireFailure(Message.of("fire.failure.solver", Text.decimal(timeS, 1)));
    }

    public Message reason() {
        return reason;
    }
}
