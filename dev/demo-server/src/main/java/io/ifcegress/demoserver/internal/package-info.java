/**
 * A BIMserver on loopback, for the demo and the tests. It knows the plugin only from its jar.
 */
package io.ifcegress.demoserver.internal;
