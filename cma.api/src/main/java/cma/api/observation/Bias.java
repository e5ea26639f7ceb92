package cma.api.observation;

import cma.api.time.Span;

/**
 * A free unknown of a measurement, such as the bias of a range between two phase breaks. It is zero a priori.
 *
 * @param span holds all epochs that depend on it
 */
public record Bias(String name, Span span) {}
