/** Tables too large for one machine, which problems see only through sums over their blocks of rows. */
package dev.orthant.api.blocks;
