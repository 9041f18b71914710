package io.ifcegress.assessment.internal.index;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.settings.internal.sheets.Sheet;
import io.ifcegress.settings.internal.text.Spelling;
import io.ifcegress.settings.internal.text.UserFiles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One method's table. Each row may use the model's facts and the rows above it. */
public record IndexMethod(String name, Map<String, IndexMethod.Row> rows) {
    public static final List<String> BUILT_IN = List.of("frame", "meseri", "gretener", "frim", "fses", "eric", "dow");

    static final String INDEX = "index";
    static final String ACCEPTABLE = "acceptable";

    /** 1 if a higher index is the safer. */
    static final String HIGHER_IS_SAFER = "higherIsSafer";

    private static final List<String> COLUMNS = List.of("name", "formula", "least", "most", "status", "meaning", "ru");

    /**
     * A factor, which has a range and may be given; or else a step of the calculation.
     *
     * @param formula null for a factor that must be given
     */
    record Row(String name, @Nullable IndexFormula formula, double least, double most, String status, String meaning) {
        boolean isFactor() {
            return !Double.isNaN(least);
        }
    }

    /** A built-in method by its name, or a table of the user's own by its path. */
    public static IndexMethod of(String typed, Locale language) {
        String known = typed.toLowerCase(Locale.ROOT);
        var method = new IndexMethod(BUILT_IN.contains(known) ? known : typed, new LinkedHashMap<>());
        if (BUILT_IN.contains(known)) {
            Table.read(IndexMethod.class, known + ".tsv")
                    .forEach(row -> method.add(row, Text.verbatim(known), language));
        } else if (typed.contains(".")) {
            method.addOwn(Path.of(typed), language);
        } else {
            throw new BadInputException("assessment.index.method", typed, String.join(", ", BUILT_IN));
        }
        if (!method.rows.containsKey(INDEX)) {
            throw new BadInputException("assessment.index.no-index", typed);
        }
        return method;
    }

    private void addOwn(Path file, Locale language) {
        for (Sheet sheet : Sheet.allOf(UserFiles.read(file), file.toString())) {
            List<String> header = List.of();
            for (Sheet.Row row : rows.isEmpty() ? sheet.rows() : List.<Sheet.Row>of()) {
                List<String> titles = row.cells().stream().map(Spelling::word).toList();
                if (titles.containsAll(List.of("name", "formula"))) {
                    header = titles;
                } else if (!header.isEmpty()
                        && !row.cell(header.indexOf("name")).matches("|#.*")) {
                    add(
                            new Table.Row(
                                    COLUMNS,
                                    COLUMNS.stream()
                                            .map(header::indexOf)
                                            .map(row::cell)
                                            .toList()),
                            row.place(),
                            language);
                }
            }
        }
    }

    private void add(Table.Row row, Text place, Locale language) {
        String key = row.text("name");
        IndexFormula formula = row.text("formula").isEmpty() ? null : new IndexFormula(row.text("formula"), place);
        List<String> known =
                Stream.concat(rows.keySet().stream(), ModelFacts.NAMES.stream()).toList();
        for (String used : formula == null ? List.<String>of() : formula.names) {
            if (!known.contains(used)) {
                throw BadInputException.at(place, "assessment.index.name", used, Spelling.nearest(used, known));
            }
        }
        boolean factor = formula == null || !(row.text("least") + row.text("most")).isEmpty();
        double least = factor ? number(row.text("least")) : Double.NaN;
        double most = factor ? number(row.text("most")) : Double.NaN;
        if (!key.matches("[A-Za-z]\\w*")
                || known.stream().anyMatch(key::equalsIgnoreCase)
                || (factor && !(least < most))) {
            throw BadInputException.at(place, "assessment.index.row", key);
        }
        String meaning =
                language.getLanguage().equals("ru") && !row.text("ru").isEmpty() ? row.text("ru") : row.text("meaning");
        rows.put(
                key, new Row(key, formula, least, most, BUILT_IN.contains(name) ? row.text("status") : "own", meaning));
    }

    private static double number(String cell) {
        String plain = Spelling.plain(cell).replace('−', '-');
        return plain.matches("[-+]?\\d{1,9}([.,]\\d{1,9})?([eE][-+]?\\d{1,2})?")
                ? Double.parseDouble(plain.replace(',', '.'))
                : Double.NaN;
    }
}
