/** The process: its streams, its signals and its exit code. */
package dev.orthant.app;
