package io.ifcegress.ifc.internal.step;

import io.ifcegress.core.internal.text.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Where each record lies, found in one pass that parses no attribute. Records are known by their place in the file. */
final class StepIndex {
    /** Leaves room for the records that a mark-up appends. */
    static final int MAX_ID = 2_000_000_000;

    /** A power of two, and several times the number of entity types in any schema. */
    private static final int TYPE_SLOTS = 1 << 13;

    final List<String> typeNames = new ArrayList<>();
    int count;
    int[] ids;
    int[] offsets;
    short[] types;
    int maxId;
    int schemaOffset = -1;
    int dataEnd = -1;

    private final Cursor cursor;
    private final String fileName;
    private final int[] slotStart = new int[TYPE_SLOTS];
    private final int[] slotEnd = new int[TYPE_SLOTS];
    private final short[] slotType = new short[TYPE_SLOTS];
    private int slotsUsed;

    /** Open addressing by record number; holds the record's place plus one. */
    private int[] byId = new int[0];

    StepIndex(byte[] bytes, int start, String fileName) {
        this.cursor = new Cursor(bytes, start);
        this.fileName = fileName;
        int expected = bytes.length / 64 + 16;
        ids = new int[expected];
        offsets = new int[expected];
        types = new short[expected];
        scan();
        hashIds();
    }

    /** The record's place, or -1. */
    int placeOf(int id) {
        return byId[slotOf(id)] - 1;
    }

    private void scan() {
        cursor.peek();
        if (!cursor.word().equals("ISO-10303-21") || !cursor.take(';')) {
            throw new BadInputException("ifc.file.not-ifc", fileName);
        }
        boolean inData = false;
        while (true) {
            int c = cursor.peek();
            if (c == '#') {
                record();
                continue;
            }
            int start = cursor.at;
            String keyword = cursor.word();
            if (keyword.equals("END-ISO-10303-21") && !inData) {
                return;
            } else if (keyword.equals("FILE_SCHEMA")) {
                schemaOffset = cursor.at;
            } else if (keyword.equals("DATA")) {
                inData = true;
            } else if (keyword.equals("ENDSEC") && inData) {
                inData = false;
                dataEnd = start;
            } else if (inData && c != ';') {
                throw broken();
            }
            finishStatement();
        }
    }

    private void record() {
        cursor.at++;
        int id = cursor.recordNumber();
        if (id < 0 || !cursor.take('=')) {
            throw broken();
        }
        cursor.peek();
        int start = cursor.at;
        short type = typeOf(cursor.skipWord(), start);
        if (count == ids.length) {
            ids = Arrays.copyOf(ids, count + count / 2);
            offsets = Arrays.copyOf(offsets, ids.length);
            types = Arrays.copyOf(types, ids.length);
        }
        ids[count] = id;
        offsets[count] = cursor.at;
        types[count++] = type;
        maxId = Math.max(maxId, id);
        finishStatement();
    }

    private short typeOf(int hash, int start) {
        byte[] bytes = cursor.bytes;
        int slot = (hash ^ hash >>> 15) & (TYPE_SLOTS - 1);
        while (slotEnd[slot] != 0) {
            if (Arrays.equals(bytes, slotStart[slot], slotEnd[slot], bytes, start, cursor.at)) {
                return slotType[slot];
            }
            slot = (slot + 1) & (TYPE_SLOTS - 1);
        }
        if (++slotsUsed > TYPE_SLOTS / 2) {
            throw broken();
        }
        String name = cursor.wordFrom(start);
        if (!typeNames.contains(name)) {
            typeNames.add(name);
        }
        slotStart[slot] = start;
        slotEnd[slot] = cursor.at;
        slotType[slot] = (short) typeNames.indexOf(name);
        return slotType[slot];
    }

    private void finishStatement() {
        if (!cursor.skipStatement()) {
            throw cutShort();
        }
    }

    private BadInputException broken() {
        String line = String.valueOf(cursor.line());
        return cursor.skipStatement() ? new BadInputException("ifc.file.broken", fileName, line) : cutShort();
    }

    private BadInputException cutShort() {
        return new BadInputException("ifc.file.cut-short", fileName);
    }

    private void hashIds() {
        byId = new int[Integer.highestOneBit(count + count / 2 + 1) * 2];
        for (int place = 0; place < count; place++) {
            int slot = slotOf(ids[place]);
            if (byId[slot] == 0) {
                byId[slot] = place + 1;
            } else if (!sameRecord(byId[slot] - 1, place)) {
                cursor.at = offsets[place];
                throw new BadInputException(
                        "ifc.file.repeated-number", fileName, String.valueOf(cursor.line()), "#" + ids[place]);
            }
        }
    }

    private boolean sameRecord(int first, int second) {
        return types[first] == types[second]
                && Arrays.equals(
                        cursor.bytes, offsets[first], endOf(first), cursor.bytes, offsets[second], endOf(second));
    }

    private int endOf(int place) {
        cursor.at = offsets[place];
        cursor.skipStatement();
        return cursor.at;
    }

    private int slotOf(int id) {
        int mask = byId.length - 1;
        // Most files number their records densely. Unscattered, those fill the table in order and spare the cache.
        int slot = maxId <= mask ? id & mask : (id * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
        while (byId[slot] != 0 && ids[byId[slot] - 1] != id) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
