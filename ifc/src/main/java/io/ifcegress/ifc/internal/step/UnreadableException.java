package io.ifcegress.ifc.internal.step;

import io.ifcegress.core.internal.text.BadInputException;

/** A fault in one record. The importer turns it into a finding on the element that needed the record. */
public final class UnreadableException extends BadInputException {
    private static final long serialVersionUID = 1;

    public UnreadableException(String fault, String... arguments) {
        super("ifc.fault." + fault, arguments);
    }
}
