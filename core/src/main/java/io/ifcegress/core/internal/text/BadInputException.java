package io.ifcegress.core.internal.text;

/** Input that cannot be used. The message names the cause and the place, and is all that the user is shown. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Message reason;

    public BadInputException(Message reason) {
        super(reason.inEnglish());
        this.reason = reason;
    }

    public BadInputException(String key, String... arguments) {
        this(Message.of(key, arguments));
    }

    public Message reason() {
        return reason;
    }
}
