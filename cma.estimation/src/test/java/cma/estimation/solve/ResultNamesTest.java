package cma.estimation.solve;

import static org.assertj.core.api.Assertions.assertThat;

import cma.api.time.Epoch;
import cma.api.time.Span;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultNamesTest {
    private static Span july(double days) {
        Epoch start = Epoch.of(LocalDate.of(2019, 7, 1));
        return new Span(start, start.plus(days * Epoch.DAY));
    }

    @ParameterizedTest
    @CsvSource({
        "job, GRACE-C GRACE-D, 31, GRACE_2019-07",
        "job-2, grace1 grace2, 20, grace_2019-07",
        "job, Swarm-A, 0.5, Swarm-A_2019-07-01",
        "job, Swarm-A Stella, 2, Swarm-A-Stella_2019-07-01_2019-07-02",
        "job, A B, 92, A-B_2019-07-01_2019-09-30",
        "jobs-of-july, GRACE-C GRACE-D, 31, jobs-of-july"
    })
    void namesAJobThatTellsNothingForMissionAndMonth(String job, String satellites, double days, String name) {
        assertThat(ResultNames.of(job, List.of(satellites.split(" ", -1)), july(days)))
                .isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({
        "GRACE-FO_2019-07, GRFO_CMA",
        "GRACE_2019-07-01_2019-07-31, GRAC_CMA",
        "GRACE-FO_2019-07_laser, GRFO_CMA-laser",
        "../second try, GRAC_CMA-second-try"
    })
    void namesLevel2FilesAsTheCentresDo(String name, String middle) {
        assertThat(ResultNames.level2("GSM", name, List.of("GRACE-C", "GRACE-D"), july(31), 60))
                .isEqualTo("GSM-2_2019182-2019212_" + middle + "_0060_0600");
    }
}
