package cma.api.estimation;

import cma.api.gravity.GravityField;

/**
 * The result of stacking and solving.
 *
 * @param field the full coefficients, with a posteriori sigmas in the estimated degrees and zeros as sigmas elsewhere
 * @param degree the highest that was estimated
 * @param varianceFactor the weighted square sum of the residuals over the redundancy; near 1 if the weights are right
 * @param redundancy observations and constraints, less all unknowns
 */
public record Solution(GravityField field, int degree, double varianceFactor, long redundancy) {}
