package cma.estimation.verdict;

/** The share of the span without data. */
final class DataLoss {
    static final String TOPIC = "data-lost";

    /** A fifth raises the errors by 12%, and moves the field's mean epoch by up to three days of a month. */
    static final Thresholds SHARE = new Thresholds(0.01, 0.2, 0.6);

    private DataLoss() {}
}
