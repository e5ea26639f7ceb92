package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;

import cma.runtime.launch.Platform;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;

/** Ranking, pins, and what a run does when a plugin fails or leaves. */
class RegistryTest {
    private static final Platform PLATFORM = Platform.start(Cma.HOME);

    @TempDir
    Path out;

    @BeforeEach
    void install() throws Exception {
        ProbePlugin.install(PLATFORM.context(), "2.1.0");
    }

    @AfterEach
    void uninstall() throws BundleException {
        for (Bundle bundle : PLATFORM.context().getBundles()) {
            if (bundle.getLocation().startsWith("probe:")) {
                bundle.uninstall();
            }
        }
    }

    @AfterAll
    static void close() {
        PLATFORM.close();
    }

    /** A simulation and the run of the job that it derives. */
    private Cma.Ended run(String relativity) {
        return Cma.run(
                PLATFORM,
                "run",
                Cma.QUICK_START,
                "--out",
                out,
                "--json",
                "--set",
                "span.days=0.125",
                "--set",
                "forces.gravity-field.degree=2",
                "--set",
                "estimate={degree=2}",
                "--set",
                "forces.relativity={" + relativity + "}");
    }

    private static List<String> relativity(JsonNode services) {
        return services.valueStream()
                .filter(service -> service.get("name").asText().equals("relativity"))
                .map(service -> (service.get("bundle").asText() + " "
                                + service.path("shadowed-by").asText())
                        .strip())
                .toList();
    }

    @Test
    void theHigherRankingWinsUnlessTheJobPinsABundle() {
        assertThat(relativity(run("").json().at("/provenance/services"))).containsExactly("lab.probe");
        assertThat(relativity(run("bundle='cma.forces'").json().at("/provenance/services")))
                .containsExactly("cma.forces");
    }

    @Test
    void aPinMayNameAVersion() throws Exception {
        ProbePlugin.install(PLATFORM.context(), "3.0.0");
        assertThat(run("deed='nan'").err()).contains("from lab.probe 3.0.0");
        assertThat(run("deed='nan', bundle='lab.probe 2.1'").err()).contains("from lab.probe 2.1.0");
    }

    @ParameterizedTest
    @CsvSource({"cma.earth, does not offer the force-model", "lab.probe 2.10, does not offer", "lab.prob, is installed"
    })
    void aWrongPinListsTheOffers(String pin, String words) {
        Cma.Ended ended = run("bundle='" + pin + "'");
        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.err()).contains("forces.relativity.bundle", words, "\"lab.probe 2.1.0\", \"cma.forces");
    }

    @Test
    void servicesShowsWhatIsShadowed() {
        assertThat(relativity(Cma.run(PLATFORM, "services", "--json").json()))
                .containsExactly("lab.probe", "cma.forces lab.probe 2.1.0");
        assertThat(Cma.run(PLATFORM, "services").out())
                .containsPattern("relativity +cma.forces .* shadowed by lab.probe 2.1.0");
        assertThat(Cma.run(PLATFORM, "services", "relativity").out())
                .contains("push: a quantity in m/s2", "default 0 nm/s2", "Shadowed by");
    }

    @ParameterizedTest
    @CsvSource({
        "nan, gave NaN or infinity at 202",
        "throw, failed at 202",
        "stop, was stopped",
        "uninstall, was stopped"
    })
    void aModelThatFailsOrLeavesIsNamed(String deed, String words) {
        Cma.Ended ended = run("deed='" + deed + "'");
        assertThat(ended.status()).as(ended.err()).isEqualTo(1);
        assertThat(ended.err()).contains("lab.probe 2.1.0", words).doesNotContain("\tat ");
        assertThat(out.resolve("summary.json")).doesNotExist();
    }

    @Test
    void aComponentThatDoesNotActivateIsOnlyAWarning() throws Exception {
        ProbePlugin.installBroken(PLATFORM.context());
        Cma.Ended ended = run("");
        assertThat(ended.err()).contains("warning: The component broken of the bundle lab.broken did not activate");
        assertThat(ended.json().get("warnings").toString()).contains("lab.broken");
    }

    @Test
    void theSchemaKnowsAPluginsKeys() throws IOException {
        String job = Files.readString(Path.of(Cma.QUICK_START));
        var schema = GeneratedTest.schema(Cma.run(PLATFORM, "schema").json());
        String table = "[forces.relativity]";
        assertThat(GeneratedTest.faults(schema, job.replace(table, table + "\npush = '1 nm/s2'\ndeed = 'nan'")))
                .isEmpty();
        assertThat(GeneratedTest.faults(schema, job.replace(table, table + "\nbundle = 'cma.forces'")))
                .isEmpty();
        assertThat(GeneratedTest.faults(schema, job.replace(table, table + "\ndeed = 'other'")))
                .isNotEmpty();
        assertThat(GeneratedTest.faults(schema, job.replace(table, table + "\nbundle = 'cma.forces'\ndeed = 'nan'")))
                .isNotEmpty();
    }

    @Test
    void noCommandKeepsAPluginsClasses() throws Exception {
        Bundle bundle = PLATFORM.context().getBundle("probe:2.1.0");
        WeakReference<ClassLoader> loader =
                new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader());
        run("").json();
        Stream.of("services", "schema", "reference")
                .forEach(command -> Cma.run(PLATFORM, command, "--json").json());
        bundle.uninstall();
        for (int i = 0; i < 50 && loader.get() != null; i++) {
            System.gc();
            Thread.sleep(100);
        }
        assertThat(loader.get()).isNull();
    }
}
