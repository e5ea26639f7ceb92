package cma.earth;

import cma.api.earth.Pole;
import cma.api.earth.TideArguments;
import java.util.List;

/** What the tidal torque on the triaxial Earth adds to pole and UT1 (IERS Conventions 2010, section 5.5). */
final class Libration {
    private record Term(int doodson, double sine, double cosine) {}

    /** The diurnal terms of x in µas (table 5.1a). They are prograde circles, so they give y too. */
    private static final List<Term> POLE = List.of(
            new Term(135645, -0.4, 0.3),
            new Term(135655, -2.3, 1.3),
            new Term(137455, -0.4, 0.3),
            new Term(145545, -2.1, 1.2),
            new Term(145555, -11.4, 6.5),
            new Term(155655, 0.8, -0.5),
            new Term(163555, -4.8, 2.7),
            new Term(165555, 14.3, -8.2),
            new Term(165565, 1.9, -1.1),
            new Term(175455, 0.8, -0.4));

    /** In µs (table 5.1b). */
    private static final List<Term> UT1 = List.of(
            new Term(235755, 0.05, -0.03),
            new Term(237555, 0.06, -0.03),
            new Term(245655, 0.35, -0.20),
            new Term(247455, 0.07, -0.04),
            new Term(255545, -0.07, 0.04),
            new Term(255555, 1.75, -1.01),
            new Term(265455, -0.05, 0.03),
            new Term(272556, 0.04, -0.03),
            new Term(273555, 0.76, -0.44),
            new Term(275555, 0.21, -0.12),
            new Term(275565, 0.06, -0.04));

    private Libration() {}

    static Pole pole(TideArguments arguments) {
        double unit = 1e-6 * IersSeries.ARCSECOND;
        return new Pole(unit * sum(POLE, arguments, 0), unit * sum(POLE, arguments, Math.PI / 2));
    }

    /** In s. */
    static double ut1(TideArguments arguments) {
        return 1e-6 * sum(UT1, arguments, 0);
    }

    private static double sum(List<Term> terms, TideArguments arguments, double phase) {
        double sum = 0;
        for (Term term : terms) {
            double angle = arguments.of(term.doodson()) + phase;
            sum += term.sine() * Math.sin(angle) + term.cosine() * Math.cos(angle);
        }
        return sum;
    }
}
