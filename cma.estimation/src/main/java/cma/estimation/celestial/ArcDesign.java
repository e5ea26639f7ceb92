package cma.estimation.celestial;

/**
 * The weighted design matrix of one chunk for the arc's unknowns, in short form.
 *
 * <p>An unknown that has stopped acting before the chunk enters only through its constant α, six values for each
 * combination (Jäggi et al. 2006, eq. 5 to 9). So the columns are the derivatives by those α, then one column for each
 * unknown that is live, and last the residuals.
 *
 * @param finished how many of the leading unknowns have stopped acting
 * @param live the others that act on the chunk, in rising order
 */
record ArcDesign(int finished, int[] live, double[][] rows) {

    /** The number of columns that are derivatives by α. */
    int stateSize() {
        return rows[0].length - live.length - 1;
    }
}
