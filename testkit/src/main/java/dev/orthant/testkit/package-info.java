/** Extend a contract in a JUnit test and supply the plugin; each law then runs as a test of its own. */
package dev.orthant.testkit;
