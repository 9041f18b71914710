/**
 * Plane geometry over JTS, made safe for the outlines that real models hold. It also has the vector that heights are
 * worked out with.
 */
package io.ifcegress.geometry.internal.plan;
