package cma.formats.level1b;

import cma.api.service.InputException;
import cma.api.time.Epoch;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The fields of a Level-1B record in their order, which is the same in binary and in text. */
interface Fields {
    /** GPS seconds since 2000-01-01 12:00:00. */
    Epoch time();

    char character(String what);

    /** The satellite's letter, which must be the same in all records. */
    char satellite();

    double real(String what);

    /** @param size in a binary record, in bytes */
    long unsigned(String what, int size);

    /** Passes over a number that is not used. */
    void skip(String what, int size);

    /** Eight quality bits. */
    int flags();

    /** An error that names this record. */
    InputException error(String message);

    /** The same for damage. */
    InputException expected(String what, String found);

    /** The start of a record of housekeeping: seconds, microseconds, the time scale and the satellite. */
    default Epoch fineTime() {
        Epoch epoch = time().plus(unsigned("the microseconds", Integer.BYTES) / 1e6);
        character("the time scale");
        satellite();
        return epoch;
    }

    default Vector3D vector(String what) {
        return new Vector3D(real(what), real(what), real(what));
    }
}
