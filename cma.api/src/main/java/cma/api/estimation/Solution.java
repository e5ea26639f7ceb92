package cma.api.estimation;

import cma.api.gravity.GravityField;
import cma.api.gravity.Stokes;
import java.util.Map;

/**
 * The result of stacking and solving.
 *
 * @param field the full coefficients, with a posteriori sigmas in the estimated degrees and zeros as sigmas elsewhere
 * @param degree the highest that was estimated
 * @param varianceFactor the weighted square sum of the residuals over the redundancy; near 1 if the weights are right. NaN
 *     if the equations do not tell it: the sigmas are then the a priori ones
 * @param redundancy observations and constraints, less all unknowns
 * @param contributions each table's share in each coefficient, the diagonal of N⁻¹·N(table); empty if not asked for. What
 *     their sum lacks to 1 comes from constraints
 * @param aprioriSigmas those that follow from the weights alone
 */
public record Solution(
        GravityField field,
        int degree,
        double varianceFactor,
        long redundancy,
        Map<String, Stokes> contributions,
        Stokes aprioriSigmas) {}
