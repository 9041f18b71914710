package io.ifcegress.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.risk.internal.order1140.Order1140;
import io.ifcegress.risk.internal.order382.FireFrequency;
import io.ifcegress.risk.internal.order382.Order382;
import io.ifcegress.routing.internal.flow.Profile;
import io.ifcegress.routing.internal.people.Occupants;
import io.ifcegress.rules.internal.RuleBook;
import io.ifcegress.rules.internal.protection.RequiredProtection;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every English message has a Russian one that takes the same arguments. */
class TranslationTest {
    static List<Path> catalogues() throws IOException {
        return Run.mainSources().stream()
                .filter(path -> path.endsWith("messages.properties") && !path.startsWith(Run.ROOT.resolve("dev")))
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("catalogues")
    void theRussianCatalogueIsWhole(Path file) throws IOException {
        Properties english = load(file);
        Properties russian = load(file.resolveSibling("messages_ru.properties"));
        Set<String> untranslated = new TreeSet<>(english.stringPropertyNames());
        untranslated.removeAll(russian.stringPropertyNames());
        Set<String> stale = new TreeSet<>(russian.stringPropertyNames());
        stale.removeAll(english.stringPropertyNames());

        assertThat(untranslated).as("messages of %s with no Russian", file).isEmpty();
        // English has no form for a few things, and picocli has its own English headings.
        assertThat(stale)
                .allMatch(key -> key.matches("count\\..*\\.few|usage\\.\\w+Heading|mixinStandardHelpOptions\\..*"));
        for (String key : english.stringPropertyNames()) {
            assertThat(arguments(russian.getProperty(key))).as(key).isEqualTo(arguments(english.getProperty(key)));
        }
    }

    /** A cell and its entry are tied only by their English, so a change to either alone would leave English in Russian. */
    @Test
    void thePhrasesAreTheWordsOfTheTables() throws IOException {
        Set<String> cells = new TreeSet<>(column(RuleBook.class, "sets.tsv", "title"));
        for (String table : List.of("sp1.tsv", "ibc.tsv", "adb.tsv", "de.tsv", "not-checked.tsv")) {
            cells.addAll(column(RuleBook.class, table, "clause"));
        }
        cells.addAll(column(Occupants.class, "densities.tsv", "source"));
        cells.addAll(column(Profile.class, "profiles.tsv", "source"));
        cells.addAll(column(Profile.class, "body-areas.tsv", "source"));
        cells.addAll(column(FireFrequency.class, "fire-frequencies.tsv", "kind"));
        cells.addAll(column(RequiredProtection.class, "required.tsv", "source"));
        cells.addAll(column(Order382.class, "figures.tsv", "clause"));
        cells.addAll(column(Order1140.class, "figures.tsv", "clause"));
        cells.removeIf(cell ->
                cell.matches("[\\d.]+|(MBO|ASR|DIN|IRC|VStättVO|ArbStättV)[ ,].*|IBC 2021|Approved Document B"));
        // The one use that stands alone as the reason for a building's class.
        cells.add("classroom");
        // Order 1140 adds this kind of building to the table of frequencies.
        cells.add("car parks");

        Properties phrases = load(Run.ROOT.resolve("core/src/main/resources/io/ifcegress/phrases/messages.properties"));

        assertThat(phrases.stringPropertyNames().stream().map(phrases::getProperty))
                .containsExactlyInAnyOrderElementsOf(cells);
    }

    private static List<String> column(Class<?> owner, String table, String column) {
        return Table.read(owner, table).stream()
                .flatMap(row -> Stream.of(row.text(column).split("; ")))
                .toList();
    }

    private static Set<String> arguments(String template) {
        return Pattern.compile("\\{\\d+}")
                .matcher(template)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    private static Properties load(Path file) throws IOException {
        var catalogue = new Properties();
        try (Reader text = Files.newBufferedReader(file)) {
            catalogue.load(text);
        }
        return catalogue;
    }
}
