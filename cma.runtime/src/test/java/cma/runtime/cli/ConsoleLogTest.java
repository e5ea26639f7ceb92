package cma.runtime.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ConsoleLogTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final ConsoleLog log = new ConsoleLog(new PrintStream(err, true, StandardCharsets.UTF_8), false);

    @Test
    void aWarningForEachDayIsShownOnce() {
        for (int day = 10; day <= 31; day++) {
            log.warn("Arc 2019-07-" + day + ": " + 3 * day + " epochs of 'kbr' are left out.");
            log.warn("month.tgz/ACT1B_2019-07-" + day + "_C_04.txt: thrusters fire (" + day + "): 2019-07-" + day
                    + "T01:00:00" + (day % 2 == 0 ? "." : ", 2019-07-" + day + "T02:00:00 and 7 more."));
        }
        log.warn("Arc 2019-07-11: 5 epochs of 'lri' are left out.");
        assertThat(err.toString(StandardCharsets.UTF_8).lines()).hasSize(3);
        assertThat(log.warnings()).hasSize(45);
        assertThat(log.digest()).hasSize(3).first().asString().contains("21 more, from 2019-07-11 to 2019-07-31");
    }

    @Test
    void aWithheldWarningIsKeptAndExplainsAFailure() {
        log.withhold(message -> message.contains("skipped"));
        log.warn("An arc is skipped.");
        assertThat(log.warnings()).hasSize(1);
        assertThat(log.digest()).isEmpty();
        assertThat(err.size()).isZero();
        log.abort();
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("An arc is skipped.");
    }

    @Test
    void timeLeftFollowsThePaceOfAllStagesSoFar() {
        TimeLeft left = new TimeLeft();
        left.add(30, 10);
        assertThat(left.estimate(1, 0, 20)).isEqualTo(60);
        assertThat(left.estimate(10, 10, 20)).isEqualTo(40);
    }
}
