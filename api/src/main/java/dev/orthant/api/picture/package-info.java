/** Pictures as data, so that a problem can show itself without knowing how anything is drawn. */
package dev.orthant.api.picture;
