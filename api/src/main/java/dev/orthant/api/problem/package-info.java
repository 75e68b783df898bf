/** What any problem tells the run loop: where to start, how to judge a point and how to present it. */
package dev.orthant.api.problem;
