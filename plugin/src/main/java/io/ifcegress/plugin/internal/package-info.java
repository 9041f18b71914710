/**
 * The BIMserver service. It downloads a revision, checks it through the public API, and attaches the files.
 */
package io.ifcegress.plugin.internal;
