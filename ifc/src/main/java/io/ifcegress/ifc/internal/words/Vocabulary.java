package io.ifcegress.ifc.internal.words;

import io.ifcegress.core.internal.tables.Table;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds what a name means, from a table with the columns {@code meaning} and {@code words}.
 *
 * <p>Words are separated by commas, and match whole words of the name in any letter case, with or without accents. A
 * {@code *} at either end lets the word run on there. A phrase wins over a single word. Then comes the
 * name's first word, unless it is English, where the last is the noun: "Bureau technique" is an office, and "Office
 * store" is not. Then the first row wins.
 */
public final class Vocabulary {
    /** The languages whose names end in their noun, as English ones do. */
    private static final Set<String> NOUN_LAST = Set.of("en", "zh", "ja");

    /** Things in a model other than spaces: storeys, doors, stairs, terrain. */
    public static final Vocabulary ELEMENTS = new Vocabulary("elements.tsv");

    static final Vocabulary SPACE_USES = new Vocabulary("space-uses.tsv");

    /** Two letters of an alphabet are a known word by chance. */
    private static final Pattern TELLING = Pattern.compile("\\p{L}{3}|\\p{IsHan}{2}");

    /** Bounds the cache in a server that reads one model after another. */
    private static final int MAX_REMEMBERED = 10_000;

    /** The same names of types and properties come up on every element. */
    private static final Map<String, String> SPLIT = new ConcurrentHashMap<>();

    /** @param letters as {@link #lettersOf} gives them */
    private record Entry(String meaning, String needle, boolean phrase, boolean english, long letters) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Set<String> wholes = new HashSet<>();
    private final Map<String, List<String>> remembered = new ConcurrentHashMap<>();

    private Vocabulary(String resource) {
        List<Entry> single = new ArrayList<>();
        for (Table.Row row : Table.read(Vocabulary.class, resource)) {
            String meaning = row.text("meaning");
            for (String written : folded(row.text("words")).split(", ", -1)) {
                String word = written.replace("*", "");
                String needle = (written.startsWith("*") ? "" : " ") + word + (written.endsWith("*") ? "" : " ");
                var entry = new Entry(
                        meaning,
                        needle,
                        word.indexOf(' ') >= 0,
                        NOUN_LAST.contains(row.text("language")),
                        lettersOf(needle));
                wholes.add(meaning + needle);
                (entry.phrase() ? entries : single).add(entry);
            }
        }
        entries.addAll(single);
    }

    /** Every meaning that the name has, the likeliest first. */
    public List<String> meanings(String name) {
        if (remembered.size() > MAX_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(words(name), this::search);
    }

    public boolean means(String meaning, String name) {
        return meanings(name).contains(meaning);
    }

    /** Whether the name is one of a meaning's words or phrases, and nothing more. */
    public boolean isWholly(String meaning, String name) {
        return wholes.contains(meaning + words(name));
    }

    /** The name's words, less those of one meaning. */
    public String without(String meaning, String name) {
        String words = words(name);
        for (Entry entry : means(meaning, name) ? entries : List.<Entry>of()) {
            words = entry.meaning().equals(meaning) ? words.replace(entry.needle(), " ") : words;
        }
        return words;
    }

    /**
     * A known word in a name.
     *
     * @param at grows with the word's place in the name
     */
    record Hit(String meaning, int at, boolean english) {}

    /** In the name's order. A word within a known phrase is left out. */
    List<Hit> hits(String name) {
        String words = words(name);
        List<Entry> found = within(words);
        return found.stream()
                .filter(entry -> found.stream()
                        .noneMatch(other -> other.phrase()
                                && !entry.phrase()
                                && other.needle().contains(entry.needle())))
                .map(entry -> new Hit(entry.meaning(), words.indexOf(entry.needle()), entry.english()))
                .sorted(Comparator.comparingInt(Hit::at))
                .toList();
    }

    private List<Entry> within(String words) {
        long absent = ~lettersOf(words);
        List<Entry> found = new ArrayList<>();
        for (Entry entry : entries) {
            if ((entry.letters() & absent) == 0 && words.contains(entry.needle())) {
                found.add(entry);
            }
        }
        return found;
    }

    /** A bit for each letter, which rules most of the table out without a search. A shift wraps round at 64. */
    private static long lettersOf(String text) {
        long letters = 0;
        for (int i = 0; i < text.length(); i++) {
            letters |= 1L << text.charAt(i);
        }
        return letters;
    }

    private List<String> search(String words) {
        List<Entry> found = within(words);
        found.stream()
                .min(Comparator.comparingInt(entry -> words.lastIndexOf(' ', words.indexOf(entry.needle()))))
                .filter(first -> !first.english() && !found.get(0).phrase())
                .ifPresent(first -> found.add(0, first));
        return found.stream().map(Entry::meaning).distinct().toList();
    }

    /** The name's words and numbers with a blank round each; "MeetingRoom2" has three. */
    private static String words(String name) {
        if (SPLIT.size() > MAX_REMEMBERED) {
            SPLIT.clear();
        }
        return SPLIT.computeIfAbsent(name, Vocabulary::split);
    }

    private static String split(String name) {
        String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
        var words = new StringBuilder(" ");
        char before = ' ';
        for (int i = 0; i < composed.length(); i++) {
            char c = Character.isLetterOrDigit(composed.charAt(i)) ? composed.charAt(i) : ' ';
            boolean starts = Character.isDigit(c) != Character.isDigit(before)
                    || (Character.isLowerCase(before) && Character.isUpperCase(c));
            if (before != ' ' && (c == ' ' || starts)) {
                words.append(' ');
            }
            if (c != ' ') {
                words.append(c);
            }
            before = c;
        }
        return folded(words.append(' ').toString());
    }

    /** So that "Büro", "BUERO" and "buro" are one word. */
    private static String folded(String text) {
        String apart = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
        var plain = new StringBuilder(apart.length());
        for (int i = 0; i < apart.length(); i++) {
            char c = apart.charAt(i);
            if (c < '\u0300' || c > '\u036f') {
                plain.append(c);
            }
        }
        return plain.toString()
                .replace("ß", "ss")
                .replace("ae", "a")
                .replace("oe", "o")
                .replace("ue", "u");
    }

    /** Whether a name has a word that is known of rooms or of elements, and is too long to be there by chance. */
    public static boolean knows(String name) {
        String words = words(name);
        return Stream.of(SPACE_USES, ELEMENTS)
                .flatMap(vocabulary -> vocabulary.within(words).stream())
                .anyMatch(entry -> TELLING.matcher(entry.needle()).find());
    }
}
