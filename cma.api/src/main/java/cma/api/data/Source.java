package cma.api.data;

import cma.api.time.LeapSeconds;
import java.io.IOException;
import java.io.InputStream;
import org.osgi.annotation.versioning.ProviderType;

/** The bytes of a data file, already unpacked. For use by one thread. */
@ProviderType
public interface Source {

    /** How messages name the file. */
    String name();

    /** The first 64 KiB, or all of a shorter file: enough to recognise a format. */
    byte[] head();

    /** A new buffered stream from the first byte. The caller closes it. */
    InputStream open() throws IOException;

    /** Tells the user of something odd that does not stop the reading. The platform adds the file's name. */
    void warn(String message);

    /** By which times in UTC are converted: the table of the job that reads the file, or else the built-in one. */
    default LeapSeconds leapSeconds() {
        return LeapSeconds.BUILT_IN;
    }
}
