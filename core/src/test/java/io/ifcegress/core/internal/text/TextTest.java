package io.ifcegress.core.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TextTest {
    private static final Locale RUSSIAN = Locale.forLanguageTag("ru");

    @Test
    void aMeasureTakesTheLanguagesSeparator() {
        assertThat(Text.decimal(-1.254, 2).inEnglish()).isEqualTo("-1.25");
        assertThat(Text.decimal(-1.254, 2).in(RUSSIAN)).isEqualTo("-1,25");
        assertThat(Text.decimal("7.2e-7").in(RUSSIAN)).isEqualTo("7,2e-7");
        assertThat(Text.whole(300_000).in(RUSSIAN)).isEqualTo("300000");
    }

    @Test
    void aListPutsEachPartIntoTheLanguage() {
        Text clauses = Text.joined("; ", List.of(Text.verbatim("4.2.19"), Phrases.named("table 19")));

        assertThat(clauses.inEnglish()).isEqualTo("4.2.19; table 19");
        assertThat(clauses.in(RUSSIAN)).isEqualTo("4.2.19; таблица 19");
    }

    @Test
    void aPhraseIsFoundOnlyByTheWholeOfItsWords() {
        assertThat(Phrases.named("hotels").in(RUSSIAN)).isEqualTo("гостиницы");
        assertThat(Phrases.named("table 19 of ours")).isEqualTo(Text.verbatim("table 19 of ours"));
    }
}
