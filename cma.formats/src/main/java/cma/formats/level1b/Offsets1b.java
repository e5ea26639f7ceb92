package cma.formats.level1b;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.SensorOffsets;
import cma.api.data.SensorOffsets.Offset;
import cma.api.data.Source;
import cma.api.service.Help;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.time.Epoch;
import java.io.IOException;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** The vectors from the centre of mass to an antenna or another point of a GRACE satellite, which share one layout. */
@Component
@ServiceName("offsets1b")
@Help("GRACE and GRACE-FO Level-1B offset vectors (VKB1B, VGN1B, VCM1B and their like), binary or text")
public final class Offsets1b implements FileFormat<NoOptions> {
    private static final Level1bProduct PRODUCT = new Level1bProduct("XXXVO", 9, 38, "ipxxxvof|- cosx:");

    @Override
    public boolean recognizes(Source source) {
        return PRODUCT.recognizes(source);
    }

    @Override
    public Dataset read(Source source, NoOptions options) throws IOException {
        Level1bProduct.Content<Offset> content = PRODUCT.read(source, Offsets1b::offset);
        String sensor = content.header().entries().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase("SENSOR NAME"))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("unknown");
        return new SensorOffsets(sensor, content.events(Offset::epoch));
    }

    private static Offset offset(Fields fields) {
        Epoch epoch = fields.time();
        fields.character("the satellite");
        double length = fields.real("the length");
        Vector3D direction = fields.vector("a direction cosine");
        fields.flags();
        return new Offset(epoch, direction.scalarMultiply(length));
    }
}
