package cma.estimation.celestial.orbitfit;

import cma.api.algebra.Algebra;
import cma.api.estimation.ArcEquations;
import cma.api.estimation.Parameter;
import cma.api.estimation.TableEquations;
import cma.api.job.Job;
import cma.api.time.Arc;
import cma.estimation.celestial.data.ObservationGroup;
import cma.estimation.celestial.equations.Normals;
import cma.estimation.celestial.partials.Correction;
import cma.estimation.celestial.partials.LegEquations;
import cma.estimation.celestial.partials.Linearization;
import cma.estimation.solve.Conditions;
import cma.estimation.solve.Sweep;
import cma.numerics.normals.TableSums;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The linear fits of one screening. From one to the next only some epochs go in or out, so the rows of all other legs
 * are kept. The tables have no filter yet. For use by one thread.
 */
final class ScreeningRounds implements AutoCloseable {

    private record Leg(int[] epochs, TableEquations.Block block) {}

    private final Algebra algebra;
    private final Linearization linearization;
    private final List<ObservationGroup> groups;
    private final ArcEquations links;
    private final Map<ObservationGroup, Map<Integer, Leg>> kept = new HashMap<>();

    ScreeningRounds(Job job, Arc arc, Linearization linearization, List<ObservationGroup> groups) {
        algebra = job.algebra();
        this.linearization = linearization;
        this.groups = groups;
        links = Normals.withoutField(job, arc, linearization, List.of());
    }

    /** With the rejected epochs as they are now. */
    Correction adjust(UnaryOperator<Parameter> treated) {
        List<TableEquations.Block> blocks = new ArrayList<>();
        for (ObservationGroup group : groups) {
            Map<Integer, Leg> legs = kept.computeIfAbsent(group, key -> new HashMap<>());
            for (LegEquations part :
                    LegEquations.cut(linearization.rows(group), linearization.orbits(), linearization.legs())) {
                int[] epochs = part.blocks().stream()
                        .flatMapToInt(block -> Arrays.stream(block.epochs()))
                        .toArray();
                blocks.add(legs.compute(
                                part.leg(),
                                (leg, old) -> old != null && Arrays.equals(old.epochs, epochs)
                                        ? old
                                        : new Leg(epochs, block(part)))
                        .block);
            }
        }
        List<Parameter> parameters =
                Normals.parameters(linearization, groups).stream().map(treated).toList();
        return linearization.correction(
                new Sweep(algebra, links.with(parameters), blocks, Conditions.NONE).corrections());
    }

    private TableEquations.Block block(LegEquations part) {
        Linearization.Design design = linearization.design(part);
        return TableSums.block(algebra, design.unknowns(), design.rows());
    }

    @Override
    public void close() {
        links.close();
    }
}
