/**
 * The local server and its page, on which changes are tried. It binds to loopback, and checks designs through the
 * public API.
 */
package io.ifcegress.workbench.internal;
