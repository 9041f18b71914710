/**
 * CFAST's files. Cases are read and written, and their results are read back.
 */
package io.ifcegress.fire.internal.cfast;
