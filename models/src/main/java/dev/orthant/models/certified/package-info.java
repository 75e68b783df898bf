/** What the problems with a semidefinite relaxation share. */
package dev.orthant.models.certified;
