package cma.runtime.files;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.data.TimeSeries;
import cma.api.service.NoOptions;
import cma.api.time.Epoch;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** A format for tests: the word {@code days}, and then a date on each line. */
final class Words implements FileFormat<NoOptions> {
    final AtomicInteger reads = new AtomicInteger();

    record Days(List<Epoch> epochs) implements TimeSeries {
        @Override
        public Map<String, Object> summary() {
            return summary("days");
        }
    }

    @Override
    public boolean recognizes(Source source) {
        return new String(source.head(), StandardCharsets.UTF_8).startsWith("days");
    }

    /** Stops at the first blank line, as a real reader stops at its end marker. */
    @Override
    public Dataset read(Source source, NoOptions options) throws IOException {
        reads.incrementAndGet();
        try (BufferedReader in = new BufferedReader(new InputStreamReader(source.open(), StandardCharsets.UTF_8))) {
            return new Days(in.lines()
                    .skip(1)
                    .takeWhile(line -> !line.isEmpty())
                    .map(line -> Epoch.of(LocalDate.parse(line)))
                    .toList());
        }
    }
}
