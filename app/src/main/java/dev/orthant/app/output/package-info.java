/** Results and declarations as JSON, as readable text and as files. */
package dev.orthant.app.output;
