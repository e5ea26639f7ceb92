package cma.forces.tides;

import cma.api.data.InputFile;
import cma.api.earth.Earth;
import cma.api.earth.TideArguments;
import cma.api.force.Force;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideModel;
import cma.api.time.Epoch;
import cma.api.time.Span;
import cma.forces.field.Truncation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A sum of tidal waves, IERS Conventions (2010), eq. 6.15. */
final class WaveSum implements Force.Potential {
    /** The part of a wave's coefficients that goes with the argument of a Doodson number. */
    record Share(int doodson, int wave, double factor) {}

    private final Earth earth;
    private final int degree;
    private final List<TideModel.Wave> waves;
    private final List<Share> shares = new ArrayList<>();

    WaveSum(InputFile file, Optional<Integer> asked, boolean admittance, Earth earth) {
        TideModel model = file.read(TideModel.class);
        int limit = Truncation.limit("degree", asked, file, model.degree());
        this.earth = earth;
        degree = limit;
        waves = model.waves().stream()
                .map(wave -> new TideModel.Wave(
                        wave.doodson(), wave.name(), cut(wave.cosine(), limit), cut(wave.sine(), limit)))
                .toList();
        for (int i = 0; i < waves.size(); i++) {
            shares.add(new Share(waves.get(i).doodson(), i, 1));
        }
        if (admittance) {
            shares.addAll(Admittance.shares(waves, file.name()));
        }
    }

    /**
     * Degrees 2 to the given one, or to the last that there is. Ocean and atmosphere together keep their mass, and the
     * frame's origin is the centre of mass, so degrees 0 and 1 do not act.
     */
    static Stokes cut(Stokes coefficients, int degree) {
        int last = Math.min(degree, coefficients.degree());
        while (last > 0 && coefficients.amplitude(last) == 0) {
            last--;
        }
        return coefficients.toDegree(last).scaled(n -> n < 2 ? 0 : 1);
    }

    /** How {@link Force.Potential#tides} names a wave of the atmosphere. */
    static String atmospheric(String wave) {
        return "atmospheric tide " + wave;
    }

    @Override
    public int degree() {
        return degree;
    }

    @Override
    public Force.Change during(Span span) {
        return new Knots(this::sum, degree, span);
    }

    private void sum(Epoch epoch, Stokes change) {
        TideArguments arguments = earth.tideArguments(epoch);
        double[] cos = new double[waves.size()];
        double[] sin = new double[waves.size()];
        for (Share share : shares) {
            double angle = arguments.of(share.doodson());
            cos[share.wave()] += share.factor() * Math.cos(angle);
            sin[share.wave()] += share.factor() * Math.sin(angle);
        }
        for (int i = 0; i < waves.size(); i++) {
            change.add(cos[i], waves.get(i).cosine());
            change.add(sin[i], waves.get(i).sine());
        }
    }
}
