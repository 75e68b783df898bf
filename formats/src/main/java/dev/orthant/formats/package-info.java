/**
 * Reads and writes matrices ({@link dev.orthant.formats.MatrixFiles}) and tables ({@link dev.orthant.formats.Table},
 * {@link dev.orthant.formats.TableWriter}). Nothing here depends on the default locale or charset, and every fault of a
 * file is a {@link dev.orthant.formats.FormatException}.
 */
package dev.orthant.formats;
