package cma.api.recipe;

import cma.api.service.NoOptions;
import cma.api.service.Service;
import cma.api.service.ServiceKind;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A part that recipes share: it chooses the files of one model of the Earth or of a force, and adds their tables to a job.
 * The bundle that owns the force brings it, and a recipe gets it through {@link JobDraft#background(int)}.
 */
@ConsumerType
@ServiceKind("background-model")
public interface BackgroundModel extends Service<NoOptions> {

    /**
     * Adds its tables for {@link JobDraft#span()}, or says what is missing.
     *
     * @param degree the highest of spherical harmonics that the job has use for
     */
    void write(Downloads downloads, JobDraft job, int degree);
}
