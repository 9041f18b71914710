package io.ifcegress.assessment;

/**
 * The model that was read.
 *
 * @param file the file's name, without its folder
 * @param name the building's name, or empty
 */
public record ModelInfo(String file, String sha256, String schema, String name) {}
