package cma.runtime.files;

import cma.api.data.FileFormat;
import cma.api.data.FormatChoice;
import cma.runtime.services.Installed;

/** A file format with its options. */
record Format(Installed installed, Record options) implements FormatChoice {

    @Override
    public String name() {
        return installed.name();
    }

    FileFormat<Record> service() {
        return installed.typed();
    }
}
