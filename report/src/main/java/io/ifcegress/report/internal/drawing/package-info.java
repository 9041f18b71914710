/**
 * Plans and charts as marks. A drawing is made once, and becomes SVG or PNG.
 */
package io.ifcegress.report.internal.drawing;
