/** How plugins declare themselves and their options, and how they are found. */
package dev.orthant.api.plugin;
