package io.ifcegress.report.internal.drawing;

import java.util.List;

/** A plan, a chart or a legend's sample: marks and then labels, in the order in which they are painted. */
public record Drawing(String title, int width, int height, List<Mark> marks, List<Label> labels) {
    /** How the page and the drawings name an element: its kind, and its index in the results. */
    public static String element(String kind, int index) {
        return kind + "-" + index;
    }
}
