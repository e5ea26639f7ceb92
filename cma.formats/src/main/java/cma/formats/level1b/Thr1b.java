package cma.formats.level1b;

import cma.api.data.FileFormat;
import cma.api.data.Firings;
import cma.api.data.Source;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.time.Epoch;
import java.io.IOException;
import org.osgi.service.component.annotations.Component;

/** The thruster product of GRACE and GRACE-FO. */
@Component
@ServiceName("thr1b")
@Help("GRACE and GRACE-FO Level-1B thruster firings (THR1B), binary or text")
public final class Thr1b implements FileFormat<NoOptions> {
    private static final Level1bProduct PRODUCT =
            new Level1bProduct("THR1B", 16, 179, "ipthr1[bx]f|- (thrust_count|on_time)\\w*:");

    /** Two branches of six. */
    private static final int ATTITUDE_THRUSTERS = 12;

    private static final int ORBIT_THRUSTERS = 2;

    @Override
    public boolean recognizes(Source source) {
        return PRODUCT.recognizes(source);
    }

    @Override
    public Firings read(Source source, NoOptions options) throws IOException {
        Level1bProduct.Content<Firings.Firing> content = PRODUCT.read(source, Thr1b::firing);
        return new Firings(content.events(Firings.Firing::epoch), content.satellite());
    }

    private static Firings.Firing firing(Fields fields) {
        Epoch epoch = fields.fineTime();
        largest(fields, ATTITUDE_THRUSTERS + ORBIT_THRUSTERS, "a count of firings");
        double attitude = largest(fields, ATTITUDE_THRUSTERS, "an on-time") / 1e3;
        double orbit = largest(fields, ORBIT_THRUSTERS, "an on-time") / 1e3;
        largest(fields, ATTITUDE_THRUSTERS + ORBIT_THRUSTERS, "a sum of on-times");
        return new Firings.Firing(epoch, attitude, orbit, fields.flags());
    }

    private static long largest(Fields fields, int count, String what) {
        long largest = 0;
        for (int i = 0; i < count; i++) {
            largest = Math.max(largest, fields.unsigned(what, Integer.BYTES));
        }
        return largest;
    }
}
