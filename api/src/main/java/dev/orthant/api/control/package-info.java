/** Plants that are steered by their inputs and known by their outputs, and the controller that a control loop calls. */
package dev.orthant.api.control;
