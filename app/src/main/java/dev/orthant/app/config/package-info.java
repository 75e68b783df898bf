/** What a problem file means: its values, bound to the options that plugins declare. */
package dev.orthant.app.config;
