/** The HTML report and the image files. Only this package knows the chart library. */
package dev.orthant.app.report;
