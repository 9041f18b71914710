/**
 * The JMH benchmarks of the flow, the fire and large buildings. They are no part of the product.
 */
package io.ifcegress.benchmarks.internal;
