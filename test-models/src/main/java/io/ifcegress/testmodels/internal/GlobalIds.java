package io.ifcegress.testmodels.internal;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** GlobalIds made from names, so that an element keeps its id when other parts of the building change. */
final class GlobalIds {
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

    private final String scope;
    private final Map<String, Integer> uses = new HashMap<>();

    GlobalIds(String scope) {
        this.scope = scope;
    }

    String next(String name) {
        String seed = scope + "/" + name + "/" + uses.merge(name, 1, Integer::sum);
        UUID uuid = UUID.nameUUIDFromBytes(seed.getBytes(StandardCharsets.UTF_8));
        var bits = new BigInteger(
                1,
                ByteBuffer.allocate(16)
                        .putLong(uuid.getMostSignificantBits())
                        .putLong(uuid.getLeastSignificantBits())
                        .array());
        var guid = new StringBuilder();
        for (int shift = 126; shift >= 0; shift -= 6) {
            guid.append(DIGITS.charAt(bits.shiftRight(shift).intValue() & 63));
        }
        return guid.toString();
    }
}
