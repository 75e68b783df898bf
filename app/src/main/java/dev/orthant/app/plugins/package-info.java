/** Finds plugin jars in folders and gives them class loaders, so that a bad one harms no other. */
package dev.orthant.app.plugins;
