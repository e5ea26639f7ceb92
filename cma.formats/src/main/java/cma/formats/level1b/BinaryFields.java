package cma.formats.level1b;

import cma.api.service.InputException;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import java.nio.ByteBuffer;

/** One record of a Level-1B binary file: big-endian, without padding. */
final class BinaryFields implements Fields {
    private final ByteBuffer bytes;
    private final String file;
    private final int record;
    private final RecordedSatellite satellite;

    /** @param record counted from 1 */
    BinaryFields(ByteBuffer bytes, String file, int record, RecordedSatellite satellite) {
        this.satellite = satellite;
        this.bytes = bytes;
        this.file = file;
        this.record = record;
    }

    @Override
    public Epoch time() {
        return Epoch.ofSeconds(bytes.getInt());
    }

    @Override
    public char character(String what) {
        return (char) Byte.toUnsignedInt(bytes.get());
    }

    @Override
    public double real(String what) {
        if (bytes.remaining() < Double.BYTES) {
            throw new InputException(file + ", record " + record + ": the file ends before " + what + ". " + Lines.CUT);
        }
        double value = bytes.getDouble();
        if (!Double.isFinite(value)) {
            throw expected(what + ", a number", Double.toString(value));
        }
        return value;
    }

    @Override
    public long unsigned(String what, int size) {
        long value = 0;
        for (int i = 0; i < size; i++) {
            value = (value << Byte.SIZE) | Byte.toUnsignedLong(bytes.get());
        }
        return value;
    }

    @Override
    public void skip(String what, int size) {
        bytes.position(bytes.position() + size);
    }

    @Override
    public char satellite() {
        return satellite.read(this);
    }

    @Override
    public InputException error(String message) {
        return new InputException(file + ", record " + record + ": " + message);
    }

    @Override
    public int flags() {
        return Byte.toUnsignedInt(bytes.get());
    }

    @Override
    public InputException expected(String what, String found) {
        return new InputException(file + ", record " + record + ": expected " + what + ", but found '"
                + found.replaceAll("\\p{Cc}", "?") + "'. Get a fresh copy of the file.");
    }
}
