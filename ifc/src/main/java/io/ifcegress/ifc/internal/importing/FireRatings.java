package io.ifcegress.ifc.internal.importing;

import io.ifcegress.ifc.internal.entities.Element;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a FireRating, which people write as EI30, T90, FD60S, 45 min or 1.5 hr. */
final class FireRatings {
    private static final Pattern MINUTES = Pattern.compile("(?<![\\d.,])(15|20|30|45|60|90|120|150|180|240)(?!\\d)");
    private static final Pattern HOURS = Pattern.compile(
            "(?iu)(?<![\\d.,/])(?:(\\d(?:[.,]\\d\\d?)?)(?!/))?[ -]*(?:(\\d)/([1-9]))?[ -]*(?:h|hrs?|hours?|ч)(?!\\p{L})");

    private FireRatings() {}

    /** Empty for 0, None and the like, which exporters write where nothing was filled in. */
    static OptionalDouble minutes(Element element) {
        String text = element.properties().text("FireRating");
        Matcher minutes = MINUTES.matcher(text);
        if (minutes.find()) {
            return OptionalDouble.of(Double.parseDouble(minutes.group(1)));
        }
        return HOURS.matcher(text)
                .results()
                .mapToDouble(hours -> 60
                        * ((hours.group(1) == null
                                        ? 0
                                        : Double.parseDouble(hours.group(1).replace(',', '.')))
                                + (hours.group(2) == null
                                        ? 0
                                        : Double.parseDouble(hours.group(2)) / Double.parseDouble(hours.group(3)))))
                .filter(found -> found > 0)
                .findFirst();
    }
}
