package cma.formats.earth;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The first record of a DE binary file.
 *
 * @param number such as 405
 * @param start Julian day in TDB
 * @param step days that a record covers
 * @param astronomicalUnit in m
 * @param constants the names of the values in the second record
 */
record DeHeader(
        ByteOrder order,
        int number,
        double start,
        double step,
        int records,
        double astronomicalUnit,
        double earthMoonRatio,
        List<String> constants,
        List<Item> items) {
    private static final int NAMES = 252;
    private static final int NAME_LENGTH = 6;
    private static final int FIRST_NAMES = 400;

    private static final int MOST_CONSTANTS = 2000;
    private static final int LONGEST_RECORD = 100_000;
    private static final int BODIES = 11;

    /**
     * Where a record has the Chebyshev coefficients of one body or set of angles.
     *
     * @param offset of the first, from 0
     * @param terms for each component and part
     * @param parts into which the record's interval is divided
     */
    record Item(int offset, int terms, int parts, int components) {
        static Item read(ByteBuffer bytes, int components) {
            return new Item(bytes.getInt() - 1, bytes.getInt(), bytes.getInt(), components);
        }

        double end() {
            return offset + (double) terms * parts * components;
        }
    }

    /** Empty if the bytes are no such header in either byte order. */
    static Optional<DeHeader> of(byte[] head) {
        return of(head, ByteOrder.LITTLE_ENDIAN).or(() -> of(head, ByteOrder.BIG_ENDIAN));
    }

    private static Optional<DeHeader> of(byte[] head, ByteOrder order) {
        try {
            return parse(ByteBuffer.wrap(head).order(order)).filter(DeHeader::plausible);
        } catch (BufferUnderflowException tooShort) {
            return Optional.empty();
        }
    }

    private static Optional<DeHeader> parse(ByteBuffer bytes) {
        bytes.get(new byte[NAMES]);
        List<String> names = names(bytes, FIRST_NAMES);
        double start = bytes.getDouble();
        double end = bytes.getDouble();
        double step = bytes.getDouble();
        int count = bytes.getInt();
        double au = 1000 * bytes.getDouble();
        double ratio = bytes.getDouble();
        if (count < 1 || count > MOST_CONSTANTS) {
            return Optional.empty();
        }
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < BODIES; i++) {
            items.add(Item.read(bytes, 3));
        }
        items.add(Item.read(bytes, 2)); // nutations
        int number = bytes.getInt();
        items.add(Item.read(bytes, 3)); // librations
        if (count > FIRST_NAMES) {
            names.addAll(names(bytes, count - FIRST_NAMES));
            items.add(Item.read(bytes, 3)); // the lunar mantle's rotation
            items.add(Item.read(bytes, 1)); // TT-TDB
        }
        int records = (int) Math.round((end - start) / step);
        return Optional.of(new DeHeader(bytes.order(), number, start, step, records, au, ratio, names, items));
    }

    private static List<String> names(ByteBuffer bytes, int count) {
        List<String> names = new ArrayList<>();
        byte[] name = new byte[NAME_LENGTH];
        for (int i = 0; i < count; i++) {
            bytes.get(name);
            names.add(new String(name, StandardCharsets.ISO_8859_1).trim());
        }
        return names;
    }

    private boolean plausible() {
        return Math.abs(astronomicalUnit / 1.496e11 - 1) < 0.01
                && Math.abs(earthMoonRatio - 81.3) < 1
                && step >= 1
                && Math.abs(start) < 1e8
                && records > 0
                && recordLength() <= LONGEST_RECORD
                && items.stream().limit(BODIES).allMatch(item -> item.offset >= 2 && item.terms > 0 && item.parts > 0);
    }

    /** In doubles. */
    int recordLength() {
        return (int) items.stream().mapToDouble(Item::end).max().orElseThrow();
    }
}
