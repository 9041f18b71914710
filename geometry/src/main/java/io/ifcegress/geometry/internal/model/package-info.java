/**
 * The building as the engines know it: floors to stand on, the doors, passages and stairs between them, and its zoning.
 * Nothing here knows IFC.
 */
package io.ifcegress.geometry.internal.model;
