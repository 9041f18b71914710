package io.ifcegress.testmodels.internal;

/** The editions of IFC that the builder writes. */
public enum Schema {
    IFC2X3("IFC2X3"),
    IFC4("IFC4"),
    IFC4X3("IFC4X3_ADD2");

    final String identifier;

    Schema(String identifier) {
        this.identifier = identifier;
    }
}
