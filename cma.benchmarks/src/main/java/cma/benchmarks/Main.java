package cma.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Runs the benchmarks that are named, or all. */
public final class Main {
    private Main() {}

    public static void main(String[] names) throws IOException {
        Map<String, Function<Product, List<Figure>>> benchmarks = new LinkedHashMap<>();
        benchmarks.put("validation", ValidationCost::measure);
        if (!benchmarks.keySet().containsAll(List.of(names))) {
            System.err.println("The benchmarks are " + benchmarks.keySet());
            System.exit(2);
        }
        Path checkout = Path.of(System.getProperty("cma.checkout", "."));
        Product product =
                new Product(checkout, Files.createDirectories(checkout.resolve("cma.benchmarks/target/scratch")));
        benchmarks.forEach((name, benchmark) -> {
            if (names.length == 0 || List.of(names).contains(name)) {
                benchmark.apply(product).forEach(figure -> System.out.println(figure.line()));
            }
        });
    }
}
