/**
 * A floor-plan builder that writes IFC, and the sample buildings. It uses no other module, so that the tests of any can
 * use it.
 */
package io.ifcegress.testmodels.internal;
