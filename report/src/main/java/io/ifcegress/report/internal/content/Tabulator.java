package io.ifcegress.report.internal.content;

import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.report.internal.content.Schedule.Column;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the makers of tables share. A column's key names its title, under {@code column}. */
abstract class Tabulator {
    final Results results;
    final Words words;
    final Elements elements;

    Tabulator(Results results, Words words) {
        this.results = results;
        this.words = words;
        elements = new Elements(results);
    }

    Schedule figures(String key, List<Headline.Figure> figures) {
        return Schedule.of(
                key,
                "",
                figures,
                Headline.Figure::alarming,
                List.of(
                        text("figure", Headline.Figure::label),
                        number("value", Headline.Figure::value),
                        text("note", Headline.Figure::note)));
    }

    boolean isAboveLimit(@Nullable Double individual) {
        RiskResult risk = results.risk();
        return individual != null && risk != null && individual > risk.limit();
    }

    <T> Column<T> text(String key, Function<T, String> cell) {
        return column(key, "text", cell);
    }

    <T> Column<T> number(String key, Function<T, String> cell) {
        return column(key, "number", cell);
    }

    <T> Column<T> code(String key, Function<T, String> cell) {
        return column(key, "code", cell);
    }

    <T> Column<T> column(String key, String style, Function<T, String> cell) {
        // In feet and inches the unit moves from the title into each cell.
        String metric = words.areImperial() ? Words.ENGLISH.get("column." + key) : "";
        String unit = metric.endsWith(", m") ? "unit.metres" : metric.endsWith(", m²") ? "unit.square-metres" : "";
        return new Column<>(
                new Schedule.Heading(key, words.get("column." + key), style),
                unit.isEmpty() ? cell : cell.andThen(figure -> words.get(unit, figure)));
    }
}
