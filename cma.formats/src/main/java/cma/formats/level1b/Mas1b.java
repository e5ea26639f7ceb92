package cma.formats.level1b;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.data.TimeSeries;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.time.Epoch;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The mass product of GRACE and GRACE-FO. A mask in each record says which of eight values follow. */
@Component
@ServiceName("mas1b")
@Help("GRACE and GRACE-FO Level-1B masses (MAS1B), binary or text")
public final class Mas1b implements FileFormat<NoOptions> {
    private static final Level1bProduct PRODUCT =
            new Level1bProduct("MAS1B", 22, 12, "ipmas1[bx]f|- (gas_)?mass_t\\w*:");

    /** Bits of the mask. The gas of the second tank follows that of the first. */
    private static final int TOTAL_BY_THRUSTERS = 0;

    private static final int TOTAL_BY_TANKS = 2;
    private static final int GAS_BY_THRUSTERS = 4;
    private static final int GAS_BY_TANKS = 6;

    /** The whole satellite and the gas in both tanks, in kg. */
    record Sample(Epoch epoch, Optional<Double> total, Optional<Double> gas) {}

    /** Not a {@link TimeSeries}, as two estimates can share an epoch. */
    record Masses(List<Sample> samples) implements Dataset {
        @Override
        public Map<String, Object> summary() {
            Map<String, Object> summary = Level1bProduct.summary(
                    "satellite mass", samples.stream().map(Sample::epoch).toList());
            samples.stream()
                    .flatMap(s -> s.total().stream())
                    .findFirst()
                    .ifPresent(kg -> summary.put("first-mass-kg", kg));
            samples.stream()
                    .flatMap(s -> s.gas().stream())
                    .findFirst()
                    .ifPresent(kg -> summary.put("first-gas-kg", kg));
            return summary;
        }
    }

    @Override
    public boolean recognizes(Source source) {
        return PRODUCT.recognizes(source);
    }

    @Override
    public Dataset read(Source source, NoOptions options) throws IOException {
        return new Masses(PRODUCT.read(source, Mas1b::sample).events(Sample::epoch));
    }

    private static Sample sample(Fields fields) {
        Epoch epoch = fields.fineTime();
        fields.flags();
        int mask = fields.flags();
        double[] kg = new double[Byte.SIZE];
        for (int bit = 0; bit < kg.length; bit++) {
            kg[bit] = (mask & (1 << bit)) == 0 ? Double.NaN : fields.real("a mass");
        }
        return new Sample(
                epoch,
                firstKnown(kg[TOTAL_BY_THRUSTERS], kg[TOTAL_BY_TANKS]),
                firstKnown(kg[GAS_BY_THRUSTERS] + kg[GAS_BY_THRUSTERS + 1], kg[GAS_BY_TANKS] + kg[GAS_BY_TANKS + 1]));
    }

    private static Optional<Double> firstKnown(double... values) {
        return Arrays.stream(values).filter(Double::isFinite).boxed().findFirst();
    }
}
