package io.ifcegress.settings.internal.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Compares words as people type them. */
public final class Spelling {
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern JOINERS = Pattern.compile("[ _-]");

    private Spelling() {}

    /** The known word that takes the fewest edits to reach from the typed one; the first of equals. */
    public static String nearest(String typed, Collection<String> known) {
        String wanted = plain(typed);
        return known.stream()
                .min(Comparator.comparingInt(word -> edits(wanted, plain(word))))
                .orElseThrow();
    }

    /** A name in lower case, with its accents composed and its blanks made single. */
    public static String plain(String name) {
        return BLANKS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** A key or a choice, such that "Not required" equals "notRequired", and "Ф 4,3" equals "F4.3". */
    public static String word(String typed) {
        return JOINERS.matcher(plain(typed))
                .replaceAll("")
                .replace('ф', 'f')
                .replace('с', 'c')
                .replace(',', '.');
    }

    /** Levenshtein's distance. */
    private static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int swap = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(swap, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
