package cma.formats.rows;

import cma.api.data.Source;
import cma.api.service.InputException;
import org.jspecify.annotations.Nullable;

/** Counts the rows that a reader leaves out, and warns of them once. */
public final class FlawedRows {
    private static final int MOST = 10_000;

    private final Source source;
    private @Nullable InputException first;
    private int count;

    public FlawedRows(Source source) {
        this.source = source;
    }

    /** Reads one row, and counts it if it is refused. */
    public void attempt(Runnable row) {
        try {
            row.run();
        } catch (InputException flaw) {
            add(flaw);
        }
    }

    public void add(InputException flaw) {
        if (first == null) {
            first = flaw;
        }
        if (++count > MOST) {
            throw first;
        }
    }

    /** @throws InputException for the first flaw, if most rows have one: then the rest cannot be trusted either */
    public void report(int soundRows) {
        if (first == null) {
            return;
        } else if (count > soundRows) {
            throw first;
        }
        source.warn((count == 1
                        ? "One row is left out, and a job that needs it is refused. See "
                        : count + " rows are left out, and a job that needs one is refused. The first is in ")
                + String.valueOf(first.getMessage()).replace(source.name() + ", ", ""));
    }
}
