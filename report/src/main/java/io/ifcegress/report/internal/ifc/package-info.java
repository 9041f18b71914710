/**
 * The marked-up model. Our records are appended to the user's file, every byte of which stays.
 */
package io.ifcegress.report.internal.ifc;
