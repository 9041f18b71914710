/**
 * The {@code egress} command, with a class for each subcommand. It reads options and prints, and leaves the work to the
 * public API.
 */
package io.ifcegress.cli.internal;
