package io.ifcegress.cli.internal;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The ways in which a model's text gets damaged. Each replaces one random match of its pattern. */
enum Mutation {
    NUMBER(
            "(?<=[(,])-?\\d+\\.\\d*",
            "0.",
            "-1.",
            "1.E-12",
            "0.003",
            "77.7",
            "-4321.",
            "1.E9",
            "1.E308",
            "1.E999",
            "$",
            "'x'"),
    REFERENCE("(?<=[(,])#\\d+", "#ANY", "#ANY", "#NEAR", "#NEAR", "#SELF", "#9999999", "#99999999999", "$", "()", "3."),
    LIST("\\([^()]*\\)", "()", "$", "((()))", "(#ANY)", "(0.,0.,0.)", "(1.)"),
    TEXT(
            "'[^'\\n]*'",
            "''",
            "$",
            "'\\X2\\04'",
            "'\\X4\\FFFFFFFF\\X0\\'",
            "'{0} $1 \\'",
            "'Lift'",
            "'0000000000000000000000'",
            "7"),
    ENUMERATION("\\.[A-Z_]+\\.", "$", ".NONSENSE.", ".KILO.", ".MILLI.", ".T."),
    TYPE(
            "(?<==)IFC\\w+",
            "IFCSPACE",
            "IFCDOOR",
            "IFCSTAIR",
            "IFCSLAB",
            "IFCWALL",
            "IFCBUILDINGSTOREY",
            "IFCMAPPEDITEM",
            "IFCBOOLEANRESULT",
            "IFCPROPERTYSET",
            "IFCNONSENSE"),
    RECORD("(?m)^#.*\\n", ""),
    RECORD_NUMBER("(?m)^#\\d+", "#ANY", "#0", "#2147483647"),
    PUNCTUATION("[(),;'=#]", "", "(", ")", "'", ";", "/*", "\0", "é"),
    ENDING("(?m)^#\\d*00=(?s:.*)", "", "ENDSEC;END-ISO-10303-21;");

    private static final Pattern LEADING_NUMBER = Pattern.compile("#(\\d{1,6})=");

    private final String regex;
    private final String replacements;

    Mutation(String regex, String... replacements) {
        this.regex = regex;
        this.replacements = String.join("|", replacements);
    }

    /** Appends what it did to the log. */
    String apply(String ifc, Random random, StringBuilder log) {
        List<MatchResult> places = Pattern.compile(regex).matcher(ifc).results().toList();
        if (places.isEmpty()) {
            return ifc;
        }
        MatchResult place = places.get(random.nextInt(places.size()));
        int lineStart = ifc.lastIndexOf('\n', place.start()) + 1;
        var number = LEADING_NUMBER.matcher(ifc).region(lineStart, ifc.length());
        int self = number.lookingAt() ? Integer.parseInt(number.group(1)) : 1;
        String[] choices = replacements.split("\\|", -1);
        String replacement = choices[random.nextInt(choices.length)]
                .replace("ANY", "" + random.nextInt((int) ifc.lines().count()))
                .replace("NEAR", "" + Math.max(1, self + random.nextInt(41) - 20))
                .replace("SELF", "" + self);
        String line = ifc.substring(lineStart).lines().findFirst().orElse("");
        log.append(
                "\n" + this + " at column " + (place.start() - lineStart) + " of " + line + " becomes " + replacement);
        return ifc.substring(0, place.start()) + replacement + ifc.substring(place.end());
    }
}
