/** The browser that the tests of the report's page and of the workbench share. It is no part of the product. */
package io.ifcegress.testbrowser.internal;
