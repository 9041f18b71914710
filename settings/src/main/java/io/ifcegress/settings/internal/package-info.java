/**
 * What users type: settings, room schedules, rule files and schemes. Records are the grammar, a change is typed, and
 * one writer turns either back into YAML.
 */
package io.ifcegress.settings.internal;
