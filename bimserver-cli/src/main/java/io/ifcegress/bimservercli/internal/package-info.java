/**
 * The {@code egress bimserver} commands, which install, attach and try the plugin. They alone use BIMserver's client.
 */
package io.ifcegress.bimservercli.internal;
