package io.ifcegress.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * What the building was taken to be.
 *
 * @param functionalClass the class of functional fire hazard, such as {@code F4.3}
 * @param origin {@code given} in the settings, {@code read} from the model, or {@code assumed}
 * @param parts those of a mixed-use building whose class is another
 */
public record BuildingInfo(@JsonProperty("class") String functionalClass, String origin, List<Part> parts) {
    /** The spaces, by GlobalId, that have a class of their own. */
    public record Part(@JsonProperty("class") String functionalClass, List<String> spaces) {}
}
