package cma.estimation.celestial;

import cma.api.algebra.Matrix;
import cma.api.estimation.ArcEquations;
import cma.api.estimation.NormalEquations;
import cma.api.estimation.Parameter;
import cma.api.estimation.StokesOrder;
import cma.api.gravity.Scale;
import cma.api.job.Job;
import cma.api.time.Arc;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Forms the normal equations of an arc along a linearization. */
final class Normals {

    private record Pending(int table, Chunk chunk) {}

    private Normals() {}

    /** For the arc's own unknowns alone, with all tables in one sum. */
    static ArcEquations ofOrbits(Job job, Arc arc, Linearization linearization, List<Track> tracks) {
        int size = linearization.unknowns().size() + 1;
        double[][] alphas = linearization.finalAlphas();
        Matrix matrix = job.algebra().zeros(size, size);
        long observations = 0;
        for (Track track : tracks) {
            TrackRows rows = linearization.rows(track);
            ArcSums sums = new ArcSums();
            for (Chunk chunk : Chunk.cut(rows, linearization.orbits(), FieldQuadrature.SEGMENT)) {
                sums.add(linearization.design(rows, chunk));
            }
            sums.addTo(matrix, alphas);
            observations += sums.observations();
        }
        return new ArcEquations(
                arc, parameters(linearization, tracks), 0, Map.of("all", new NormalEquations(matrix, observations)));
    }

    /** With the Stokes coefficients of degrees 2 to {@code degree} in that scale, and each table apart. */
    static ArcEquations withField(
            Job job, Arc arc, Linearization linearization, List<Track> tracks, Scale scale, int degree) {
        int own = linearization.unknowns().size();
        int size = own + StokesOrder.count(degree) + 1;
        List<Pending> pending = new ArrayList<>();
        List<Matrix> matrices = new ArrayList<>();
        List<ArcSums> arcSums = new ArrayList<>();
        List<FieldSums> fieldSums = new ArrayList<>();
        try (FieldQuadrature quadrature = new FieldQuadrature(job, linearization, scale, degree)) {
            for (int t = 0; t < tracks.size(); t++) {
                for (Chunk chunk :
                        Chunk.cut(linearization.rows(tracks.get(t)), linearization.orbits(), FieldQuadrature.SEGMENT)) {
                    pending.add(new Pending(t, chunk));
                }
                matrices.add(job.algebra().zeros(size, size));
                arcSums.add(new ArcSums());
                fieldSums.add(new FieldSums(job.algebra(), matrices.get(t), own));
            }
            pending.sort(Comparator.comparingDouble(next -> next.chunk().start()));
            for (Pending next : pending) {
                ArcDesign design = linearization.design(linearization.rows(tracks.get(next.table())), next.chunk());
                arcSums.get(next.table()).add(design);
                fieldSums.get(next.table()).add(next.chunk(), design, quadrature);
            }
            double[][] alphas = linearization.finalAlphas();
            Map<String, NormalEquations> tables = new LinkedHashMap<>();
            for (int t = 0; t < tracks.size(); t++) {
                arcSums.get(t).addTo(matrices.get(t), alphas);
                fieldSums.get(t).finish(alphas);
                tables.put(
                        tracks.get(t).table().name(),
                        new NormalEquations(matrices.get(t), arcSums.get(t).observations()));
            }
            matrices.clear();
            return new ArcEquations(arc, parameters(linearization, tracks), degree, tables);
        } finally {
            fieldSums.forEach(FieldSums::close);
            matrices.forEach(Matrix::close);
        }
    }

    /** The unknowns. A bias that no used epoch depends on has no bearing on anything, and is held at zero. */
    private static List<Parameter> parameters(Linearization linearization, List<Track> tracks) {
        Unknowns unknowns = linearization.unknowns();
        BitSet observed = new BitSet();
        tracks.forEach(track -> linearization.rows(track).markObservedBiases(observed));
        List<Parameter> parameters = new ArrayList<>(unknowns.parameters());
        for (int k = unknowns.stateSize(); k < unknowns.size(); k++) {
            if (unknowns.shares(k).isEmpty() && !observed.get(k)) {
                Parameter bias = parameters.get(k);
                parameters.set(k, new Parameter(bias.group(), bias.owner(), bias.name(), bias.span(), 0, 1));
            }
        }
        return parameters;
    }
}
