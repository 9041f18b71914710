package io.ifcegress.ifc.internal.step;

import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** A place in the bytes of a STEP file, and the lexical steps that indexing and parsing share. */
final class Cursor {
    /** What {@link #peek} gives at the end of the file. */
    static final int END = -1;

    final byte[] bytes;
    int at;

    Cursor(byte[] bytes, int at) {
        this.bytes = bytes;
        this.at = at;
    }

    /** Moves past blanks and comments, and gives the byte found there. */
    int peek() {
        while (at < bytes.length) {
            int c = bytes[at] & 0xff;
            if (c == '/' && opensComment(at)) {
                at = commentEnd(at);
            } else if (c > ' ') {
                return c;
            } else {
                at++;
            }
        }
        return END;
    }

    boolean take(char expected) {
        boolean found = peek() == expected;
        if (found) {
            at++;
        }
        return found;
    }

    /** Moves past a keyword, and gives a hash of it. */
    int skipWord() {
        int hash = 0;
        int i = at;
        while (i < bytes.length && isWordByte(bytes[i])) {
            hash = 31 * hash + bytes[i++];
        }
        at = i;
        return hash;
    }

    String word() {
        int start = at;
        skipWord();
        return wordFrom(start);
    }

    String wordFrom(int start) {
        return new String(bytes, start, at - start, StandardCharsets.ISO_8859_1).toUpperCase(Locale.ROOT);
    }

    /** The digits here as a number; -1 if there are none, or too many. */
    int recordNumber() {
        int start = at;
        long number = 0;
        while (at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9' && number <= StepIndex.MAX_ID) {
            number = number * 10 + bytes[at++] - '0';
        }
        return at == start || number > StepIndex.MAX_ID ? -1 : (int) number;
    }

    /** Moves past the next semicolon outside strings and comments. False if the file ends first. */
    boolean skipStatement() {
        byte[] text = bytes;
        for (int i = at; i < text.length; i++) {
            byte c = text[i];
            if (c == ';') {
                at = i + 1;
                return true;
            } else if (c == '\'') {
                i = closingQuote(i);
            } else if (c == '/' && opensComment(i)) {
                i = commentEnd(i) - 1;
            }
        }
        at = text.length;
        return false;
    }

    /**
     * Where the string that opens at {@code quote} ends. Exporters leave apostrophes undoubled, and {@code \S\'} is a
     * letter, so a quote ends the string only if a delimiter follows it.
     */
    int closingQuote(int quote) {
        byte[] text = bytes;
        for (int i = quote + 1; i < text.length; i++) {
            if (text[i] == '\'') {
                if (i + 1 < text.length && text[i + 1] == '\'' && !isShifted(i)) {
                    i++;
                } else if (delimiterFollows(i + 1) && !isShifted(i)) {
                    return i;
                }
            }
        }
        return text.length;
    }

    /** True for the quote in {@code \S\'}, but not where the first backslash closes another escape. */
    private boolean isShifted(int quote) {
        return quote >= 5
                && bytes[quote - 1] == '\\'
                && bytes[quote - 2] == 'S'
                && bytes[quote - 3] == '\\'
                && bytes[quote - 4] != '\\'
                && bytes[quote - 4] != '0'
                && quote + 1 < bytes.length
                && bytes[quote + 1] != ','
                && bytes[quote + 1] != ')';
    }

    private boolean delimiterFollows(int from) {
        int i = from;
        while (i < bytes.length && (bytes[i] & 0xff) <= ' ') {
            i++;
        }
        return i == bytes.length || bytes[i] == ',' || bytes[i] == ')' || (bytes[i] == '/' && opensComment(i));
    }

    private boolean opensComment(int slash) {
        return slash + 1 < bytes.length && bytes[slash + 1] == '*';
    }

    private int commentEnd(int slash) {
        for (int i = slash + 3; i < bytes.length; i++) {
            if (bytes[i] == '/' && bytes[i - 1] == '*') {
                return i + 1;
            }
        }
        return bytes.length;
    }

    private static boolean isWordByte(byte c) {
        return (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || c == '_' || c == '-';
    }

    /** Counted from 1, for messages. */
    int line() {
        int line = 1;
        for (int i = 0; i < Math.min(at, bytes.length); i++) {
            if (bytes[i] == '\n' || (bytes[i] == '\r' && (i + 1 == bytes.length || bytes[i + 1] != '\n'))) {
                line++;
            }
        }
        return line;
    }
}
