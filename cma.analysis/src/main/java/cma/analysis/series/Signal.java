package cma.analysis.series;

import cma.api.gravity.GravityModel;
import cma.api.time.Epoch;
import java.util.List;
import java.util.Optional;

/** A part of the model that is fitted to each coefficient. */
public enum Signal {
    MEAN,
    TREND,
    ANNUAL,
    SEMI_ANNUAL;

    List<GravityModel.Variation> variations(Epoch reference) {
        List<GravityModel.Shape> shapes = switch (this) {
            case MEAN -> List.of(GravityModel.Shape.OFFSET);
            case TREND -> List.of(GravityModel.Shape.TREND);
            case ANNUAL, SEMI_ANNUAL -> List.of(GravityModel.Shape.COSINE, GravityModel.Shape.SINE);
        };
        double period = this == ANNUAL ? 1 : this == SEMI_ANNUAL ? 0.5 : 0;
        return shapes.stream()
                .map(shape -> new GravityModel.Variation(shape, reference, period, Optional.empty()))
                .toList();
    }
}
