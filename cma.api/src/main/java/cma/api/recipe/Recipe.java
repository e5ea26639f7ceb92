package cma.api.recipe;

import cma.api.service.NoOptions;
import cma.api.service.Service;
import cma.api.service.ServiceKind;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Writes a job for a folder of downloads. A recipe has no options: the job is where the user makes changes. */
@ConsumerType
@ServiceKind("recipe")
public interface Recipe extends Service<NoOptions> {

    /**
     * The measurements that it processes, without the models. It suits a folder that holds the first of them. Of several
     * recipes that suit, {@code init} takes the one that finds most of its products.
     */
    List<Product> products();

    /**
     * Sets the job's span, and adds its tables. What else is lacking goes to {@link JobDraft#missing}.
     *
     * @param downloads hold the first of {@link #products()}
     */
    void write(Downloads downloads, JobDraft job);
}
