/**
 * What the files for CFAST and FDS have in common. A scenario is handed over here, and readings come back.
 */
package io.ifcegress.fire.internal.exchange;
