package io.ifcegress.report.internal.ifc;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;

/** Passes a STEP file through byte for byte, but for the records with the given numbers and their line ends. */
final class RecordFilter extends OutputStream {
    private enum Place {
        BETWEEN_RECORDS,
        NUMBER,
        KEPT,
        DROPPED,
        AFTER_DROPPED
    }

    private final OutputStream out;
    private final Set<Long> dropped;
    private final ByteArrayOutputStream passed = new ByteArrayOutputStream();
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private Place place = Place.BETWEEN_RECORDS;
    private long number;
    private boolean inString;
    private boolean inComment;
    private int previous;

    RecordFilter(OutputStream out, Set<Long> dropped) {
        this.out = out;
        this.dropped = dropped;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int i = offset; i < offset + length; i++) {
            take(bytes[i]);
        }
        passed.writeTo(out);
        passed.reset();
    }

    private void take(int c) {
        boolean isSyntax = isSyntax(c);
        if (place == Place.NUMBER && (c < '0' || c > '9')) {
            place = dropped.contains(number) ? Place.DROPPED : Place.KEPT;
            if (place == Place.KEPT) {
                passed.writeBytes(held.toByteArray());
            }
        } else if (place == Place.AFTER_DROPPED && c != '\r' && c != '\n') {
            place = Place.BETWEEN_RECORDS;
        }
        if (place == Place.BETWEEN_RECORDS && isSyntax && c == '#') {
            place = Place.NUMBER;
            number = 0;
            held.reset();
            held.write(c);
        } else if (place == Place.NUMBER) {
            number = number * 10 + c - '0';
            held.write(c);
        } else if (place == Place.BETWEEN_RECORDS || place == Place.KEPT) {
            passed.write(c);
            place = isSyntax && c == ';' ? Place.BETWEEN_RECORDS : place;
        } else if (place == Place.DROPPED && isSyntax && c == ';') {
            place = Place.AFTER_DROPPED;
        }
    }

    /** Whether this next byte lies outside strings and comments. A doubled quote ends a string and starts another. */
    private boolean isSyntax(int c) {
        boolean wasInComment = inComment;
        if (inComment) {
            inComment = !(previous == '*' && c == '/');
        } else if (c == '\'') {
            inString = !inString;
        } else {
            inComment = !inString && previous == '/' && c == '*';
        }
        previous = inComment == wasInComment ? c : 0;
        return !inString && !inComment;
    }
}
