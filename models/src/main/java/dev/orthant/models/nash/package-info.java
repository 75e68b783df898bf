/** The parts of a Nash game: its bifunction and its best responses. */
package dev.orthant.models.nash;
