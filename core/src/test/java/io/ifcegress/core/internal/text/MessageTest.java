package io.ifcegress.core.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessageTest {
    private static final Locale RUSSIAN = Locale.forLanguageTag("ru");

    @Test
    void argumentsAreTranslatedWithTheMessageToAnyDepth() {
        Message place = Message.of("sample.place", Text.verbatim("a.yaml"), Text.whole(3));
        Message narrow = Message.of("sample.narrow", Text.verbatim("D1"), Text.decimal(0.8, 2));
        Message whole = Message.of("sample.at", place, narrow);

        assertThat(whole.inEnglish()).isEqualTo("a.yaml, line 3: D1 is 0.80 m wide");
        assertThat(whole.in(RUSSIAN)).isEqualTo("a.yaml, строка 3: ширина D1 равна 0,80 м");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hotels", "table 19", "a.yaml, line 3", "1.5", "{0}", "$1\\"})
    void verbatimWordsStayWhateverTheyLookLike(String words) {
        assertThat(Message.of("sample.narrow", words, words).in(RUSSIAN))
                .isEqualTo("ширина " + words + " равна " + words + " м");
    }

    @Test
    void aLanguageWithNoCatalogueGetsEnglish() {
        assertThat(Message.of("sample.place", "a.yaml", "3").in(Locale.GERMAN)).isEqualTo("a.yaml, line 3");
    }

    @Test
    void aKeyWithNoTextIsNamed() {
        assertThatThrownBy(() -> Message.of("sample.absent").inEnglish()).hasMessageContaining("sample.absent");
    }

    @Test
    void aRefusalKeepsItsPlaceUntilTheLanguageIsKnown() {
        var refusal = BadInputException.at(Message.of("sample.place", "a.yaml", "3"), "sample.at", "width");

        assertThat(refusal).hasMessage("a.yaml, line 3: width");
        assertThat(refusal.reason().in(RUSSIAN)).isEqualTo("a.yaml, строка 3: width");
    }
}
