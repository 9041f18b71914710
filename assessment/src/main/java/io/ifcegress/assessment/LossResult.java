package io.ifcegress.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The property that is expected to be lost in a year. It serves to compare designs, and changes no verdict.
 *
 * @param money in the currency of the settings' values; null if none are given
 * @param spaces in the order of the results' spaces
 */
public record LossResult(double area, @Nullable Double money, List<Space> spaces) {
    /** What one space loses, to fires anywhere. */
    public record Space(String guid, double area, @Nullable Double money) {}
}
