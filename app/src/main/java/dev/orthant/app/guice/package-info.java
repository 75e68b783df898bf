/** Orthant for applications that use Guice. */
package dev.orthant.app.guice;
