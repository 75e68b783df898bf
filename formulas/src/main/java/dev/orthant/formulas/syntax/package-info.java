/** From text to a tree of expressions, and messages that point into the text. */
package dev.orthant.formulas.syntax;
