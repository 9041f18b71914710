package io.ifcegress.ifc.internal.step;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** Makes GlobalIds: 128 bits as 22 digits of IFC's own base 64. */
public final class GlobalIds {
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
    private static final int LENGTH = 22;

    private GlobalIds() {}

    /** The same for the same seed. */
    public static String from(String seed) {
        UUID uuid = UUID.nameUUIDFromBytes(seed.getBytes(StandardCharsets.UTF_8));
        var bits = new BigInteger(
                1,
                ByteBuffer.allocate(16)
                        .putLong(uuid.getMostSignificantBits())
                        .putLong(uuid.getLeastSignificantBits())
                        .array());
        var id = new StringBuilder();
        for (int digit = LENGTH - 1; digit >= 0; digit--) {
            id.append(DIGITS.charAt(bits.shiftRight(6 * digit).intValue() & 63));
        }
        return id.toString();
    }
}
