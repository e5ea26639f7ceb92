package cma.api.recipe;

import cma.api.data.Source;
import cma.api.service.InputException;
import cma.api.service.NoOptions;
import cma.api.service.Service;
import cma.api.service.ServiceKind;
import java.io.IOException;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What recipes need to know of a publisher's products beyond their format: names, releases and satellites. A file that no
 * family knows is read in full, so a family is also what makes {@code init} quick.
 */
@ConsumerType
@ServiceKind("product-family")
public interface ProductFamily extends Service<NoOptions> {

    /**
     * Judges by the file's name and {@link Source#head()}, and opens only a file of its own, once.
     *
     * @return empty for a file of another family
     * @throws InputException if the file is cut or damaged
     */
    Optional<Outline> outline(Source source) throws IOException;

    /** The satellite behind a name that some file gives it, if the family knows that name. */
    default Optional<Satellite> satellite(String name) {
        return Optional.empty();
    }
}
