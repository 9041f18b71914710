package io.ifcegress.ifc.internal.importing;

import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.PropertyValues;
import io.ifcegress.ifc.internal.words.Quantities;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the number by which the drawings call a door or a stair. */
final class Marks {
    /** What Revit's languages and other tools call the property. */
    private static final List<String> PROPERTIES = List.of(
            "Mark",
            "Марка",
            "Kennzeichen",
            "Türnummer",
            "Door Number",
            "DoorNumber",
            "Identifiant",
            "Repère",
            "Marca",
            "Contrassegno",
            "Merk",
            "Deurnummer",
            "Znak",
            "标记",
            "マーク");

    /** A tag is a mark if it is short and has a letter. Most exporters put their own element's id there. */
    private static final Pattern TAG = Pattern.compile("(?=.*\\p{L})(?=.*\\d)[\\p{L}\\d ./-]{2,10}");

    private static final int TAG_ATTRIBUTE = 7;

    private Marks() {}

    /** Empty if it has none. */
    static String of(Element element) {
        PropertyValues properties = element.properties();
        String tag = element.text(TAG_ATTRIBUTE);
        return PROPERTIES.stream()
                .map(properties::text)
                .filter(mark -> !Quantities.isBlank(mark) && !PROPERTIES.contains(mark))
                .findFirst()
                .orElse(TAG.matcher(tag).matches() ? tag : "");
    }
}
