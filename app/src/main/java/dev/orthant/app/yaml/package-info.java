/** YAML text as a tree whose nodes know where they were written. It knows nothing of plugins. */
package dev.orthant.app.yaml;
