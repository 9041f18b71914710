package io.ifcegress.ifc.internal.step;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Decodes the bytes above 127 that STEP forbids and exporters write all the same. */
final class RawText {
    private final byte[] bytes;
    private volatile @Nullable Charset codePage;

    RawText(byte[] bytes) {
        this.bytes = bytes;
    }

    String decode(int start, int end) {
        int i = start;
        while (i < end && bytes[i] >= 0) {
            i++;
        }
        if (i == end) {
            return new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, start, end - start))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, start, end - start, codePage());
        }
    }

    /** Cyrillic words are runs of high bytes, whereas a western accent stands among ASCII letters. */
    private Charset codePage() {
        Charset known = codePage;
        if (known == null) {
            long inRuns = 0;
            long amongAscii = 0;
            for (int i = 1; i < bytes.length; i++) {
                boolean high = isHighLetter(bytes[i]);
                boolean afterHigh = isHighLetter(bytes[i - 1]);
                if (high && afterHigh) {
                    inRuns++;
                } else if (high != afterHigh && Character.isLetter(high ? bytes[i - 1] : bytes[i])) {
                    amongAscii++;
                }
            }
            known = Charset.forName(inRuns > amongAscii ? "windows-1251" : "windows-1252");
            codePage = known;
        }
        return known;
    }

    private static boolean isHighLetter(byte c) {
        return (c & 0xff) >= 0xc0;
    }
}
