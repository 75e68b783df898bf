/** The commands, their flags and their exit codes. */
package dev.orthant.app.cli;
