/** The table of a comparison, for a terminal, a spreadsheet or a paper. */
package dev.orthant.app.table;
