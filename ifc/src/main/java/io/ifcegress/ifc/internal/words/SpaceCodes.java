package io.ifcegress.ifc.internal.words;

import io.ifcegress.core.internal.tables.Table;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells a space's use from its code in Uniclass, table SL, or in OmniClass, table 13. */
final class SpaceCodes {
    private static final Pattern CODE = Pattern.compile("SL(_\\d\\d){2,4}|(?<![\\d-])13-\\d\\d( \\d\\d){1,4}");

    private static final Map<String, String> MEANINGS = Table.read(SpaceCodes.class, "space-codes.tsv").stream()
            .flatMap(row -> Stream.of(row.text("codes").split(", ")).map(code -> Map.entry(code, row.text("meaning"))))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private SpaceCodes() {}

    /** That of the code itself, or else of the nearest group above it. */
    static Optional<String> meaning(String text) {
        Matcher found = CODE.matcher(text);
        for (String code = found.find() ? found.group() : "";
                code.length() > 3;
                code = code.substring(0, code.length() - 3)) {
            if (MEANINGS.containsKey(code)) {
                return Optional.of(MEANINGS.get(code));
            }
        }
        return Optional.empty();
    }
}
