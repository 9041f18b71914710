package io.ifcegress.ifc.internal.step;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decodes the bytes above 127 that STEP forbids and exporters write all the same. */
final class RawText {
    private final byte[] bytes;
    private volatile @Nullable CodePage codePage;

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

    /** The code page that some text was read in, if nothing in the file bore the choice out. */
    Optional<String> doubt() {
        return Optional.ofNullable(codePage)
                .filter(page -> !page.sure())
                .map(page -> page.charset().name());
    }

    private Charset codePage() {
        CodePage known = codePage;
        if (known == null) {
            known = CodePage.of(bytes);
            codePage = known;
        }
        return known.charset();
    }
}
