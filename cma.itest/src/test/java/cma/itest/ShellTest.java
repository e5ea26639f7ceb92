package cma.itest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts for {@code cma shell}, each in a process of its own. */
class ShellTest {
    @TempDir
    Path folder;

    @Test
    void aCommandOfAPluginIsThereRightAfterItsJarAndGoneAfterIt() throws Exception {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        PluginJar greeting = new PluginJar(folder, "lab.greeting", """
                @Component
                @ServiceName("greet")
                @Help("Greets a satellite")
                public class Plugin implements Command<Plugin.Options> {
                    public record Options(@Argument("NAME") @Help("Whom") String name) {}

                    public Result run(Options options, Session session) {
                        return new Result("Hello " + options.name(), "");
                    }
                }
                """);
        Process shell = start("--plugins", "plugins");
        try (Writer in = shell.outputWriter(StandardCharsets.UTF_8)) {
            assertThat(answer(shell, in, "lb\nscr:list")).contains("cma.forces", "PoleTide");
            Path jar = greeting.writeTo(plugins);
            assertThat(answer(shell, in, "cma:greet a=007\nhelp greet")).contains("Hello a=007", "Greets a satellite");
            Files.delete(jar);
            in.write("greet again\n");
        }
        assertThat(rest(shell)).contains("there is no command 'greet'");
        assertThat(shell.waitFor()).isEqualTo(2);
    }

    @Test
    void aScriptEndsAtTheFirstFailureWithItsStatus() throws Exception {
        Files.writeString(folder.resolve("script"), """
                # A comment
                each [pole-tide relativity] {
                    services $it
                }
                inspect missing.gfc
                echo unreached
                """);
        Process shell = start("script");
        assertThat(rest(shell))
                .contains("mean-pole", "relativity (force-model", "missing.gfc", "stopped at line 5")
                .doesNotContain("unreached");
        assertThat(shell.waitFor()).isEqualTo(2);
    }

    private Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dcma.home=" + Cma.HOME,
                "-cp",
                Cma.HOME.resolve("lib") + "/*" + File.pathSeparator + Cma.HOME.resolve("bundles/cma.runtime.jar"),
                "cma.runtime.launch.Main",
                "shell"));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
    }

    private static String answer(Process shell, Writer in, String statements) throws IOException {
        in.write(statements + "\necho answered\n");
        in.flush();
        return shell.inputReader(StandardCharsets.UTF_8)
                .lines()
                .takeWhile(line -> !line.equals("answered"))
                .collect(Collectors.joining("\n"));
    }

    private static String rest(Process shell) {
        return shell.inputReader(StandardCharsets.UTF_8).lines().collect(Collectors.joining("\n"));
    }
}
