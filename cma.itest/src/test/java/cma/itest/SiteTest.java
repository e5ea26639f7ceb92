package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;

import cma.runtime.launch.Platform;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The site's defaults, in a copy of the installation. */
class SiteTest {
    @TempDir
    static Path root;

    private static Platform platform;

    @BeforeAll
    static void start() throws IOException {
        for (String part : List.of("bundles", "conf")) {
            Path folder = Files.createDirectories(root.resolve("my lab").resolve(part));
            try (Stream<Path> files = Files.list(Cma.HOME.resolve(part))) {
                for (Path file : files.toList()) {
                    Files.copy(file, folder.resolve(file.getFileName()));
                }
            }
        }
        platform = Platform.start(root.resolve("my lab"));
    }

    @AfterAll
    static void close() {
        platform.close();
    }

    private static void site(String text) throws IOException {
        Files.writeString(root.resolve("my lab/conf/site.toml"), text);
    }

    private static Cma.Ended run(Object job, Object... more) {
        return Cma.run(
                platform,
                Stream.concat(Stream.of("run", job, "--out", root.resolve("out"), "--json"), Stream.of(more))
                        .toArray());
    }

    @Test
    void aJobGetsThreadsMemoryAndData() throws IOException {
        site("");
        JsonNode plain = run(
                        Cma.QUICK_START,
                        "--set",
                        "span.days=0.125",
                        "--set",
                        "forces.gravity-field.degree=2",
                        "--set",
                        "estimate={degree=2}")
                .json();
        assertThat(plain.at("/provenance/site/memory").longValue())
                .isGreaterThanOrEqualTo(Runtime.getRuntime().maxMemory());
        Path data = Files.move(root.resolve("out/simulation"), root.resolve("data"));
        Path job = Files.move(data.resolve("job.toml"), root.resolve("job.toml"));
        assertThat(run(job).status()).isEqualTo(2);

        site("threads = 3\nmemory = \"16 GB\"\ndata = \"../../data\"");
        Cma.Ended ended = run(job);
        assertThat(ended.json().at("/provenance/site/threads").intValue()).isEqualTo(3);
        assertThat(ended.json().at("/provenance/site/memory").longValue()).isEqualTo(16_000_000_000L);
        assertThat(ended.json().at("/provenance/inputs").findValuesAsText("path"))
                .contains(data.resolve("start.gfc").toString());
        assertThat(ended.err()).contains("start.gfc is taken from the site's data folder");

        Path beside = Files.copy(data.resolve("start.gfc"), root.resolve("start.gfc"));
        JsonNode provenance = run(job, "--threads", 1).json().get("provenance");
        assertThat(provenance.at("/site/threads").intValue()).isEqualTo(1);
        assertThat(provenance.at("/job/forces/gravity-field/file").asText())
                .isEqualTo(beside.toRealPath().toString());

        Files.delete(beside);
        Files.delete(data.resolve("start.gfc"));
        assertThat(run(job).err()).contains("forces.gravity-field.file", "Nor is it in the site's data folder");
    }

    @Test
    void aLibraryThatDoesNotLoadIsAnErrorAndNoReasonForEjml() throws IOException {
        site("blas = 'libnowhere.so.0'");
        Cma.Ended ended = run(Cma.QUICK_START);
        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.err())
                .contains("\"libnowhere.so.0\" cannot be used", "'blas'")
                .doesNotContain("ejml");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            thread = 2       | site.toml: thread: unknown key. Did you mean 'threads'?
            threads = 0      | site.toml: threads: found 0
            memory = "16"    | site.toml: memory: found "16"
            data = "nowhere" | site.toml: data:
            blas = "lib/x"   | site.toml: blas: found "lib/x"
            memory = 16 GB   | site.toml, line 1
            """)
    void aMistakeIsLocated(String line, String words) throws IOException {
        site(line);
        Cma.Ended ended = Cma.run(platform, "services");
        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.err()).contains(words);
    }
}
