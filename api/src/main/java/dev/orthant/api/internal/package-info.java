/** What the problems of several packages share. It is not exported. */
package dev.orthant.api.internal;
