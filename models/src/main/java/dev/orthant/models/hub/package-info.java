/** The geography behind a hub. */
package dev.orthant.models.hub;
