package cma.benchmarks;

import cma.numerics.linear.Vectors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;

/** A dirty month from GROOPS's forces, processed as a newcomer would, against its truth. It needs Python with scipy. */
record IndependentMonth(ProductRunner product, int seed) {

    /** @param trial whether to take two days, which give degree 10 */
    List<Figure> run(boolean trial) throws IOException {
        Path month = product.scratch().resolve("month");
        int threads = Runtime.getRuntime().availableProcessors();
        ProductRunner.Cost run = product.run(threads, "run", job(trial));
        int degree = trial ? 10 : 60;
        Coefficients estimate = Coefficients.read(product.out().resolve("field.gfc"), degree);
        Coefficients truth =
                Coefficients.read(month.resolveSibling("month-truth").resolve("truth.gfc"), degree);
        Coefficients start = Coefficients.read(month.resolve("start.gfc"), degree);
        int low = Math.min(20, degree);
        double[] change = truth.minus(start, 3, low);
        List<Figure> figures = new ArrayList<>(errors(estimate, truth, 3, low, 0.65, 0.7, 2));
        figures.add(Figure.of(
                        "  regression on the true change of mass",
                        Vectors.dot(estimate.minus(start, 3, low), change) / Vectors.dot(change, change),
                        "")
                .between(0.97, 1.03));
        if (degree > low) {
            figures.addAll(errors(estimate, truth, low + 1, degree, 1.25, 0.8, 1.3));
        }

        figures.add(Figure.of("run, on " + threads + " threads", run.seconds(), "s"));
        figures.add(Figure.of("  peak resident memory", run.gigabytes(), "GB"));
        return figures;
    }

    /** The job that {@code init} writes. */
    Path job(boolean trial) throws IOException {
        Path month = product.scratch().resolve("month");
        make(month, trial ? 2 : 31);
        product.run(2, "init", month);
        return product.keep("job").resolve("job.toml");
    }

    private static List<Figure> errors(
            Coefficients estimate,
            Coefficients truth,
            int from,
            int to,
            double mostError,
            double leastZ,
            double mostZ) {
        double[] errors = estimate.minus(truth, from, to);
        double[] sigmas = Coefficients.indices(from, to)
                .mapToDouble(k -> estimate.sigmas()[k])
                .toArray();
        double[] z = new double[errors.length];
        Arrays.setAll(z, k -> errors[k] / sigmas[k]);
        return List.of(
                Figure.of(
                                "The independent month, RMS error of degrees " + from + " to " + to + ", in 1e-11",
                                1e11 * Math.sqrt(Vectors.dot(errors, errors) / (to - from + 1)),
                                "")
                        .atMost(mostError),
                Figure.of("  errors over formal errors", Math.sqrt(Vectors.dot(z, z) / z.length), "")
                        .between(leastZ, mostZ));
    }

    private void make(Path month, int days) throws IOException {
        Path tool = product.shared("tools/make-month");
        Process process = new ProcessBuilder(tool.toString(), month.toString(), "--seed=" + seed, "--days=" + days)
                .inheritIO()
                .start();
        try {
            if (process.waitFor() != 0) {
                throw new IllegalStateException(tool + " failed. It needs Python with numpy and scipy.");
            }
        } catch (InterruptedException e) {
            process.destroy();
            throw new CancellationException();
        }
    }
}
