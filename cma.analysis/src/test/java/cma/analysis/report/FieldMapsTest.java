package cma.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cma.api.estimation.Solution;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Stokes;
import cma.api.report.Report;
import cma.formats.gravity.Icgem;
import cma.testkit.TestFile;
import cma.testkit.checkout.SharedData;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FieldMapsTest {
    private final GravityField july = real("ITSG-Grace2018_n96_2008-07.gfc");
    private final GravityField mean = real("ITSG-Grace2018s-static.gfc");

    private static GravityField real(String name) {
        return TestFile.of(SharedData.file("data/gravity/" + name), new Icgem())
                .read(GravityModel.class)
                .constant();
    }

    private List<Report.Block> section(int degree, double noise, double errorOfC20) {
        Stokes values = july.coefficients().toDegree(degree);
        values.add(2, 0, errorOfC20, 0);
        Stokes sigmas = july.sigmas().orElseThrow().toDegree(degree).scaled(n -> noise);
        GravityField field = new GravityField("July", july.scale(), july.tideSystem(), values, Optional.of(sigmas));
        return new FieldSection(new Solution(field, degree, 1, 1000, Map.of(), sigmas), mean, Optional.empty())
                .section()
                .blocks();
    }

    private static Report.WorldMap opening(List<Report.Block> blocks) {
        return (Report.WorldMap) ((Report.Switch) blocks.get(0)).views().get(0).figure();
    }

    private static int kilometres(List<Report.Block> blocks) {
        return Integer.parseInt(opening(blocks).title().replaceAll("\\D", ""));
    }

    @Test
    void aRealMonthOpensWithTheAmazonInFloodAndACalmOcean() {
        List<Report.Block> blocks = section(60, 1, 1e-9);
        Report.WorldMap map = opening(blocks);
        assertThat(map.title()).contains("water height");
        assertThat(kilometres(blocks)).isBetween(300, 500);
        assertThat(map.values()[60][(180 - 62) * 2 / 3]).isBetween(15.0, 60.0);
        for (int west = 100; west < 170; west++) {
            assertThat(map.values()[60][(180 - west) * 2 / 3]).isCloseTo(0, within(6.0));
        }
        assertThat(((Report.Paragraph) blocks.get(1)).text()).contains(kilometres(blocks) + " km", "C20");
    }

    @Test
    void theFilterWidensWithTheErrorsAndForALowDegree() {
        assertThat(kilometres(section(60, 10, 0))).isGreaterThan(kilometres(section(60, 1, 0)) + 100);
        // A Gaussian is down to a tenth at the degree 2.53 R / radius.
        assertThat(kilometres(section(20, 1, 0))).isEqualTo(800);
        assertThat(((Report.Paragraph) section(60, 1000, 0).get(1)).text()).contains("1500 km cannot hide the noise");
    }
}
