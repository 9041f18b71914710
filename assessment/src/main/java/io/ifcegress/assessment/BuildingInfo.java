package io.ifcegress.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * What the building was taken to be.
 *
 * @param functionalClass the class of functional fire hazard, such as {@code F4.3}
 * @param origin {@code given} in the settings, {@code read} from the model, or {@code assumed}
 */
public record BuildingInfo(@JsonProperty("class") String functionalClass, String origin) {}
