/** What the syntax means: names, shapes and MATLAB's rules, checked on the way from a tree to a graph. */
package dev.orthant.formulas.meaning;
