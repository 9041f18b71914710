package io.ifcegress.ifc.internal.step;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Parses the attributes of one record. */
final class RecordParser {
    /** IFC nests lists three deep at most. */
    static final int MAX_NESTING = 32;

    /** The most decimal digits that always fit into a long. */
    private static final int EXACT_DIGITS = 18;

    private static final double[] POWERS_OF_TEN = new double[EXACT_DIGITS + 1];

    static {
        POWERS_OF_TEN[0] = 1;
        for (int i = 1; i < POWERS_OF_TEN.length; i++) {
            POWERS_OF_TEN[i] = POWERS_OF_TEN[i - 1] * 10;
        }
    }

    private final Cursor cursor;
    private final RawText rawText;
    private final Entity owner;

    RecordParser(Cursor cursor, RawText rawText, Entity owner) {
        this.cursor = cursor;
        this.rawText = rawText;
        this.owner = owner;
    }

    List<Value> attributes() {
        List<Value> attributes = list(0);
        if (cursor.peek() != ';') {
            throw owner.malformed();
        }
        return attributes;
    }

    private List<Value> list(int depth) {
        if (depth > MAX_NESTING) {
            throw new UnreadableException("nesting", owner.toString(), String.valueOf(MAX_NESTING));
        }
        if (!cursor.take('(')) {
            throw owner.malformed();
        }
        List<Value> values = new ArrayList<>(4);
        if (cursor.take(')')) {
            return values;
        }
        do {
            values.add(value(depth));
        } while (cursor.take(','));
        if (!cursor.take(')')) {
            throw owner.malformed();
        }
        return values;
    }

    private Value value(int depth) {
        int c = cursor.peek();
        return switch (c) {
            case '#' -> reference();
            case '(' -> new Value.Many(list(depth + 1));
            case '\'' -> text();
            case ',', ')' -> Value.Unset.UNSET;
            case '$', '*' -> {
                cursor.at++;
                yield Value.Unset.UNSET;
            }
            case '"' -> binary();
            case '-', '+' -> number();
            case '.' -> isDigit(cursor.at + 1) ? number() : item();
            default -> isDigit(cursor.at) ? number() : typed(depth);
        };
    }

    private Value reference() {
        cursor.at++;
        int id = cursor.recordNumber();
        if (id < 0) {
            throw owner.malformed();
        }
        return new Value.Reference(id);
    }

    private Value text() {
        int start = cursor.at + 1;
        int end = cursor.closingQuote(cursor.at);
        cursor.at = end + 1;
        return new Value.Text(rawText.text(start, end));
    }

    private Value binary() {
        cursor.at++;
        String digits = cursor.word();
        if (!cursor.take('"')) {
            throw owner.malformed();
        }
        return new Value.Text(digits);
    }

    private Value item() {
        cursor.at++;
        String name = cursor.word();
        if (!cursor.take('.')) {
            throw owner.malformed();
        }
        return new Value.Item(name);
    }

    private Value typed(int depth) {
        String type = cursor.word();
        List<Value> values = list(depth + 1);
        return new Value.Typed(type, values.size() == 1 ? values.get(0) : new Value.Many(values));
    }

    /** Plain decimals, which are nearly all of a model, skip the JDK's parser; they come within one ulp of it. */
    private Value number() {
        byte[] bytes = cursor.bytes;
        int start = cursor.at;
        int i = bytes[start] == '-' || bytes[start] == '+' ? start + 1 : start;
        long mantissa = 0;
        int digits = 0;
        int decimals = -1;
        for (; i < bytes.length; i++) {
            byte c = bytes[i];
            if (c >= '0' && c <= '9') {
                mantissa = mantissa * 10 + c - '0';
                digits++;
                decimals += decimals >= 0 ? 1 : 0;
            } else if (c == '.' && decimals < 0) {
                decimals = 0;
            } else {
                break;
            }
        }
        cursor.at = i;
        if (digits > 0 && digits <= EXACT_DIGITS && i < bytes.length && bytes[i] != 'E' && bytes[i] != 'e') {
            double size = mantissa / POWERS_OF_TEN[Math.max(decimals, 0)];
            return new Value.Real(bytes[start] == '-' ? -size : size);
        }
        return slowNumber(start);
    }

    private Value slowNumber(int start) {
        byte[] bytes = cursor.bytes;
        while (cursor.at < bytes.length && "0123456789Ee+-".indexOf(bytes[cursor.at]) >= 0) {
            cursor.at++;
        }
        double number;
        try {
            number = Double.parseDouble(new String(bytes, start, cursor.at - start, StandardCharsets.ISO_8859_1));
        } catch (NumberFormatException e) {
            throw owner.malformed();
        }
        if (!Double.isFinite(number)) {
            throw owner.malformed();
        }
        return new Value.Real(number);
    }

    private boolean isDigit(int at) {
        return at < cursor.bytes.length && cursor.bytes[at] >= '0' && cursor.bytes[at] <= '9';
    }
}
