package cma.gnss.formats;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.data.Source;
import cma.api.gnss.Antennas;
import cma.api.gnss.Carrier;
import cma.api.service.Help;
import cma.api.service.InputException;
import cma.api.service.NoOptions;
import cma.api.service.ServiceName;
import cma.api.text.Encodings;
import cma.api.text.Lines;
import cma.api.time.Epoch;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** The Antenna Exchange Format (Rothacher and Schmid 2010). */
@Component
@ServiceName("antex")
@Help("Absolute calibrations of GPS satellite and receiver antennas in ANTEX; writes 1.4")
public final class Antex implements FileFormat<NoOptions> {
    static final String VERSION = "ANTEX VERSION / SYST";
    static final double MILLIMETRE = 1e-3;
    static final Epoch OPEN_END = Epoch.of(LocalDate.of(2100, 1, 1));

    @Override
    public boolean recognizes(Source source) {
        return Encodings.head(source).contains(VERSION.toLowerCase(Locale.ROOT));
    }

    @Override
    public Antennas read(Source source, NoOptions options) throws IOException {
        try (Lines lines = new Lines(source)) {
            do {
                Rinex.next(lines, Rinex.END);
                if (Rinex.is(lines, "PCV TYPE / REFANT") && !lines.keyword().equals("a")) {
                    throw lines.error(
                            "the calibrations are not absolute (type A). Use the absolute ones that go with the GPS orbits and clocks.");
                }
            } while (!Rinex.is(lines, Rinex.END));
            List<Antennas.Antenna> antennas = new ArrayList<>();
            List<InputException> flaws = new ArrayList<>();
            while (lines.next()) {
                if (Rinex.is(lines, "START OF ANTENNA")) {
                    entry(lines, source, flaws).ifPresent(antennas::add);
                } else if (!Rinex.is(lines, "COMMENT")) {
                    throw lines.expected("START OF ANTENNA", lines.text());
                }
            }
            if (!flaws.isEmpty()) {
                if (antennas.isEmpty()) {
                    throw flaws.get(0);
                }
                source.warn("damaged antennas are left out: " + flaws.size() + ". The first is in "
                        + String.valueOf(flaws.get(0).getMessage()).replace(source.name() + ", ", ""));
            }
            if (antennas.isEmpty()) {
                throw lines.error("the file calibrates no antenna for GPS. Use one that does.");
            }
            warnOfTwins(antennas, source);
            return new Antennas(antennas);
        }
    }

    /** A job needs few of a file's antennas, so a damaged one is passed over, if its end can be found. */
    private static Optional<Antennas.Antenna> entry(Lines lines, Source source, List<InputException> flaws)
            throws IOException {
        try {
            return new AntexEntry(lines, source).read();
        } catch (InputException e) {
            while (!Rinex.is(lines, "END OF ANTENNA")) {
                if (Rinex.is(lines, "START OF ANTENNA") || !lines.next()) {
                    throw e;
                }
            }
            flaws.add(e);
            return Optional.empty();
        }
    }

    /** Antennas of one type may be calibrated one by one, and then differ only in their serial numbers. */
    private static void warnOfTwins(List<Antennas.Antenna> antennas, Source source) {
        Set<List<Object>> seen = new HashSet<>();
        for (Antennas.Antenna antenna : antennas) {
            if (!seen.add(List.of(antenna.name(), antenna.validity()))) {
                source.warn(
                        "some types have several calibrations, first " + antenna.name()
                                + ". Serial numbers are not read, so the first of a type is used: keep only the one that you need");
                return;
            }
        }
    }

    @Override
    public boolean writes(Dataset content) {
        return content instanceof Antennas all
                && !all.antennas().isEmpty()
                && all.antennas().stream().allMatch(AntexWriter::fits);
    }

    @Override
    public void write(Dataset content, NoOptions options, OutputStream out) throws IOException {
        if (!writes(content)) {
            throw new IllegalArgumentException(
                    "Only antennas with one grid for both carriers, in tenths of a degree, are written as ANTEX");
        }
        AntexWriter.write((Antennas) content, out);
    }

    static String frequency(Carrier carrier) {
        return carrier == Carrier.L1 ? "G01" : "G02";
    }

    /** Between the file's order and ours, either way: north, east, up for a receiver, but x, y, z for a satellite. */
    static Vector3D reordered(String name, Vector3D offset) {
        return isSatellite(name) ? offset : new Vector3D(offset.getY(), offset.getX(), offset.getZ());
    }

    static boolean isSatellite(String name) {
        return name.matches("[GRECJSI]\\d\\d");
    }
}
