package cma.estimation.celestial.orbitfit;

/** What an orbit fit looks for in the residuals, as the strategy's options of these names say. */
public record Screening(double outlierSigmas, boolean findManoeuvres, boolean findNoisyStretches) {}
