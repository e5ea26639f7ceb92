package cma.estimation.solve;

import cma.api.command.Session;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.LowDegrees;
import cma.api.gravity.Scale;
import cma.api.gravity.TideSystem;
import cma.api.time.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** The estimated C20 and C30 in the layout of Technical Note 14, for the key and the option {@code zonals}. */
public final class ZonalTable {
    public static final String FILE = "zonals.txt";

    private ZonalTable() {}

    /**
     * The means over the model's data, zero-tide. A value that could replace no monthly one is left out, with a note.
     *
     * @param model as {@code field.gfc} has it
     * @param degree up to which it is estimated
     * @return empty too for more time than a row may span
     */
    public static Optional<LowDegrees.Month> row(
            GravityModel model, Span span, int degree, PermanentTide tide, Consumer<String> notes) {
        GravityField mean = Level2Files.mean(model, span).toDegree(3);
        if (span.duration() > LowDegrees.LONGEST_ROW || mean.tideSystem() == TideSystem.UNKNOWN) {
            return Optional.empty();
        }
        GravityField field = tide.convert(mean, TideSystem.ZERO_TIDE).in(Scale.STANDARD);
        List<LowDegrees.Coefficient> zonals = new ArrayList<>();
        for (int n = 2; n <= Math.min(3, degree); n++) {
            LowDegrees.Coefficient zonal = new LowDegrees.Coefficient(
                    n,
                    0,
                    field.coefficients().c(n, 0),
                    0,
                    field.sigmas().orElseThrow().c(n, 0),
                    0);
            if (!zonal.isZonalOfEarth()) {
                notes.accept(String.format(
                        Locale.ROOT,
                        "%s leaves out C%d0 = %.9e with a sigma of %.1e: it is not the Earth's within %.0e.",
                        FILE,
                        n,
                        zonal.c(),
                        zonal.sigmaC(),
                        LowDegrees.LARGEST_CHANGE));
                break;
            }
            zonals.add(zonal);
        }
        return zonals.isEmpty() ? Optional.empty() : Optional.of(new LowDegrees.Month(span, zonals));
    }

    /** Without rows, the table of an earlier solution goes. */
    public static void write(Session session, Path folder, List<LowDegrees.Month> rows) {
        if (rows.isEmpty()) {
            session.discard(folder.resolve(FILE));
        } else {
            session.write(folder.resolve(FILE), "tn14", new LowDegrees(rows));
        }
    }
}
