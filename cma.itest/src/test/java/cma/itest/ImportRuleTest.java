package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Of our packages, a bundle imports only those of cma.api and cma.numerics. */
class ImportRuleTest {

    static List<Path> ourBundles() throws IOException {
        try (Stream<Path> jars = Files.list(Cma.HOME.resolve("bundles"))) {
            List<Path> ours = jars.filter(jar -> jar.getFileName().toString().startsWith("cma."))
                    .toList();
            assertThat(ours).hasSizeGreaterThan(10);
            return ours;
        }
    }

    @ParameterizedTest
    @MethodSource("ourBundles")
    void importsAndExportsOnlyTheSharedPackages(Path bundle) throws IOException {
        try (JarFile jar = new JarFile(bundle.toFile())) {
            var headers = jar.getManifest().getMainAttributes();
            assertThat(headers.getValue("Require-Bundle")).isNull();
            assertThat(headers.getValue("DynamicImport-Package")).isNull();
            for (String header : List.of("Import-Package", "Export-Package")) {
                String clauses = Objects.toString(headers.getValue(header), "").replaceAll("\"[^\"]*\"", "");
                assertThat(Stream.of(clauses.split(",", -1)).filter(clause -> clause.startsWith("cma.")))
                        .allMatch(clause -> clause.startsWith("cma.api.") || clause.startsWith("cma.numerics."));
            }
        }
    }
}
