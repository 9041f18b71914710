package io.ifcegress.ifc.internal.step;

import io.ifcegress.ifc.internal.words.Vocabulary;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The code page of a file that is not in UTF-8. Most byte strings are valid in several, so the one holds in which most
 * names have a word that we know.
 *
 * @param sure false if no word bore the choice out
 */
record CodePage(Charset charset, boolean sure) {
    private static final List<String> CANDIDATES =
            List.of("windows-1252", "windows-1251", "windows-1250", "GBK", "windows-31j", "Big5", "EUC-KR");

    /** Enough names to decide by. */
    private static final int MOST_SAMPLES = 400;

    static CodePage of(byte[] bytes) {
        Set<String> samples = samples(bytes);
        // Cyrillic words are runs of high bytes, whereas a western accent stands among ASCII letters.
        boolean inRuns = count(samples, "[\\xc0-\\xff](?=[\\xc0-\\xff])")
                > count(samples, "(?<=[A-Za-z])[\\xc0-\\xff]|[\\xc0-\\xff](?=[A-Za-z])");
        Charset best = Charset.forName(inRuns ? "windows-1251" : "windows-1252");
        long most = known(samples, best);
        for (String name : CANDIDATES) {
            long known = Charset.isSupported(name) ? known(samples, Charset.forName(name)) : 0;
            if (known > most) {
                most = known;
                best = Charset.forName(name);
            }
        }
        return new CodePage(best, most > 0 || count(samples, "[\\x80-\\xff]{3}") == 0);
    }

    /** The words that have a high byte, raw or escaped, each byte as one character. */
    private static Set<String> samples(byte[] bytes) {
        Set<String> samples = new LinkedHashSet<>();
        int start = 0;
        boolean high = false;
        for (int i = 0; i < bytes.length && samples.size() < MOST_SAMPLES; i++) {
            if (bytes[i] == '\'' || bytes[i] == ' ') {
                if (high) {
                    String word = new String(bytes, start, i - start, StandardCharsets.ISO_8859_1);
                    samples.add(StepText.escapesOnlyBytes(word) ? StepText.unescape(word) : word);
                }
                start = i + 1;
                high = false;
            }
            high |= bytes[i] < 0
                    || (bytes[i] == '\\' && i > 1 && bytes[i - 2] == '\\' && "XS".indexOf(bytes[i - 1]) >= 0);
        }
        return samples;
    }

    private static long count(Set<String> samples, String pattern) {
        return Pattern.compile(pattern)
                .matcher(String.join(" ", samples))
                .results()
                .count();
    }

    private static long known(Set<String> samples, Charset charset) {
        return samples.stream()
                .filter(sample -> {
                    String name = new String(sample.getBytes(StandardCharsets.ISO_8859_1), charset);
                    return Vocabulary.knows(name) && !Vocabulary.knows(sample.replaceAll("[^ -~]", "x"));
                })
                .count();
    }
}
