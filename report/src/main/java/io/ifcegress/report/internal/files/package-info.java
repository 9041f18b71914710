/**
 * Files whose content is made as they are written. A folder gets all of them or none.
 */
package io.ifcegress.report.internal.files;
