/** Costs and operators from text in MATLAB's notation. Start at {@link dev.orthant.formulas.Formulas}. */
package dev.orthant.formulas;
