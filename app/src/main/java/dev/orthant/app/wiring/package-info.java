/** How Guice puts a run together from a problem file. */
package dev.orthant.app.wiring;
