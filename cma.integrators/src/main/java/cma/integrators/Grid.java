package cma.integrators;

/** Equal steps over an interval. The times depend on nothing else, so they repeat from one integration to the next. */
record Grid(double start, double end, int count) {
    /** The fewest steps, but at least {@code least}, of which none is longer than {@code step}. */
    static Grid of(double start, double end, double step, int least) {
        return new Grid(start, end, Math.max(least, (int) Math.ceil((end - start) / step - 1e-9)));
    }

    /** The end of step i, counted from 1. */
    double time(int i) {
        return i == count ? end : start + (end - start) * i / count;
    }

    double step() {
        return (end - start) / count;
    }
}
