package cma.api.job;

import cma.api.data.SatelliteFiles;
import cma.api.force.Force;
import cma.api.service.Bound;
import cma.api.service.InputException;
import cma.api.time.Arc;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Checks that the tables of a job mean the same satellites. */
record SatelliteNames(Job job) {

    /** Refuses a name that no observation table has. */
    void check() {
        for (Bound<Force> force : job.forces()) {
            if (force.value() instanceof Force.Acceleration acceleration) {
                check("forces." + force.table(), Blame.on(force, job.span().start(), acceleration::satellites));
            }
        }
        job.parameters()
                .forEach(set -> check(
                        "parameters." + set.table(), Blame.on(set, job.span().start(), set.value()::satellites)));
    }

    private void check(String table, Set<String> named) {
        Set<String> unknown = new TreeSet<>(named);
        job.satellites().forEach(unknown::remove);
        if (!unknown.isEmpty()) {
            throw new InputException(job.file() + ": " + table + " names \"" + String.join("\" and \"", unknown)
                    + "\", but the job's satellites are " + String.join(", ", job.satellites())
                    + ". Spell the name as the observation tables do, or remove it.");
        }
    }

    /** Empty unless a satellite is given the files of another. */
    List<String> mixUps(Arc arc) {
        Map<String, List<SatelliteFiles.Use>> tables = new LinkedHashMap<>();
        for (ObservationTable table : job.observations()) {
            if (table.observable() instanceof SatelliteFiles files) {
                tables.put(
                        "observations." + table.name(),
                        files.uses(arc.span()).stream()
                                .filter(use -> !(table.control() && use.positions()))
                                .toList());
            }
        }
        for (Bound<Force> force : job.forces()) {
            if (force.value() instanceof SatelliteFiles files) {
                tables.put("forces." + force.table(), files.uses(arc.span()));
            }
        }
        return SatelliteFiles.mixUp(tables).stream().toList();
    }
}
