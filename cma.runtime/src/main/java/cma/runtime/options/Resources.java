package cma.runtime.options;

import cma.api.data.FormatChoice;
import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.service.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What options name outside themselves. Each method throws {@link InputException} if that is not there. */
public interface Resources {

    /** @param typed whether it comes from the command line and not from a job file */
    Path path(String text, boolean typed);

    InputFile file(Path path);

    InputFiles files(List<Path> patterns);

    /** Empty if the table has problems, which it has then reported. */
    Optional<FormatChoice> format(Section table);
}
