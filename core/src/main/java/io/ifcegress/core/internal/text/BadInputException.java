package io.ifcegress.core.internal.text;

import java.util.stream.Stream;

/** Input that cannot be used. The message names the cause and the place, and is all that the user is shown. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Message reason;

    public BadInputException(Message reason) {
        super(reason.inEnglish());
        this.reason = reason;
    }

    public BadInputException(String key) {
        this(Message.of(key));
    }

    public BadInputException(String key, String... arguments) {
        this(Message.of(key, arguments));
    }

    public BadInputException(String key, Text... arguments) {
        this(Message.of(key, arguments));
    }

    /** For a message whose first argument is a place in the user's input, and whose others are verbatim. */
    public static BadInputException at(Text place, String key, String... arguments) {
        return new BadInputException(
                key,
                Stream.concat(Stream.of(place), Text.allVerbatim(arguments).stream())
                        .toArray(Text[]::new));
    }

    public Message reason() {
        return reason;
    }
}
