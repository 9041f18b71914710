package io.ifcegress.ifc.internal.step;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decodes the bytes above 127 that STEP forbids and exporters write all the same, raw or escaped one by one. */
final class RawText {
    /** Latin-1 has no letters from 128 to 159, and its words have no three accents in a row. */
    private static final Pattern NOT_LATIN = Pattern.compile("[\\x80-\\x9f]|[\\xa0-\\xff]{3}");

    private final byte[] bytes;
    private volatile @Nullable CodePage codePage;

    RawText(byte[] bytes) {
        this.bytes = bytes;
    }

    /** The string between two quotes. Escapes of single bytes should mean Latin-1, and may hide another code page. */
    String text(int start, int end) {
        int i = start;
        while (i < end && bytes[i] >= 0) {
            i++;
        }
        if (i < end) {
            return StepText.unescape(asUtf8(ByteBuffer.wrap(bytes, start, end - start))
                    .orElseGet(() -> new String(bytes, start, end - start, codePage())));
        }
        String written = new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
        String latin = StepText.unescape(written);
        if (!StepText.escapesOnlyBytes(written)) {
            return latin;
        }
        byte[] escaped = latin.getBytes(StandardCharsets.ISO_8859_1);
        return asUtf8(ByteBuffer.wrap(escaped))
                .orElseGet(() -> NOT_LATIN.matcher(latin).find() ? new String(escaped, codePage()) : latin);
    }

    /** The code page that some text was read in, if nothing in the file bore the choice out. */
    Optional<String> doubt() {
        return Optional.ofNullable(codePage)
                .filter(page -> !page.sure())
                .map(page -> page.charset().name());
    }

    private static Optional<String> asUtf8(ByteBuffer text) {
        try {
            return Optional.of(StandardCharsets.UTF_8.newDecoder().decode(text).toString());
        } catch (CharacterCodingException notUtf8) {
            return Optional.empty();
        }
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
