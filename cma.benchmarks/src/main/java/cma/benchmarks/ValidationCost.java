package cma.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** How well {@code validate} shares its work between degrees. */
final class ValidationCost {
    private ValidationCost() {}

    static List<Figure> measure(Product product) {
        Path job = product.shared("jobs/grace-validation.toml");
        double one = product.seconds("run", job, "--set", "forces.gravity-field.degree=180", "--threads", 1);
        double all = product.seconds(
                "validate",
                job,
                product.shared("data/gravity/ITSG-Grace2018s-static.gfc"),
                "--degrees",
                "100..180:5",
                "--threads",
                1);
        return List.of(new Figure("Validation of 17 degrees, against one fit at degree 180", all / one, "", 5));
    }
}
