package cma.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Simulates missions with the forces, sampling and parameters of the real GRACE day. */
final class Missions {
    private static final String COMMON = """
            [span]
            start = 2014-01-01
            days = {days}

            [earth]
            orientation = '{data}/earth-rotation/eopc04_14_IAU2000.62-now.txt'
            ephemeris = '{data}/ephemerides/de2000.405'

            [forces]
            gravity-field = { file = '{data}/gravity/ITSG-Grace2018s-static.gfc', degree = {degree} }
            third-bodies = { bodies = ["sun", "moon", "venus", "jupiter"] }
            solid-tides = {}
            pole-tide = {}
            ocean-tides = { file = '{data}/tides/fes2004_Cnm-Snm.dat', degree = 50 }
            relativity = {}

            [simulate]
            positions = { sampling = "30 s", noise = "2 cm" }
            satellites.A = { altitude = "480 km", inclination = "89 deg" }
            """;

    private static final String SINGLE = COMMON + """

            [observations]
            gps-a = { type = "positions", satellite = "A", sigma = "2 cm" }
            """;

    private static final String TRACKED = COMMON + """

            [observations]
            phase = { type = "gps-phase", satellite = "A", sigma = "1 mm" }

            [parameters]
            accelerations = { spacing = "6 min", sigma = "1e-6 m/s2" }
            """;

    private static final String PAIR = COMMON + """
            satellites.B = { altitude = "480 km", inclination = "89 deg", behind = "220 km" }
            ranging = { sampling = "5 s", rate-noise = "0.3 um/s" }

            [observations]
            gps-a = { type = "positions", satellite = "A", sigma = "2 cm" }
            gps-b = { type = "positions", satellite = "B", sigma = "2 cm" }
            kbr = { type = "range-rate", satellites = ["A", "B"], sigma = "0.3 um/s" }

            [parameters]
            empirical = { polynomial-degree = { radial = 0, along-track = 3, cross-track = 0 }, cycles-per-revolution = 1 }
            accelerations = { spacing = "15 min", sigma-mean = "1e-7 m/s2", sigma-half-difference = "1e-7 m/s2" }

            [estimate]
            degree = 2
            """;

    private Missions() {}

    /** Simulates a pair in a field of that degree, and returns the job that processes its files. */
    static Path pair(ProductRunner product, int days, int degree) throws IOException {
        product.run(Runtime.getRuntime().availableProcessors(), "simulate", job(product, PAIR, days, degree));
        return product.keep("mission").resolve("job.toml");
    }

    /** Simulates a day of one satellite's positions every 10 s, and returns the job that processes them. */
    static Path single(ProductRunner product, int degree) throws IOException {
        product.run(
                1,
                "simulate",
                job(product, SINGLE, 1, degree),
                "--set",
                "simulate.positions.sampling=10 s",
                "--set",
                "estimate={strategy='acceleration', degree=10}");
        return product.keep("mission").resolve("job.toml");
    }

    /** Simulates a day of one satellite's GPS phase every 10 s, and returns the job that fits an orbit to it. */
    static Path tracked(ProductRunner product, int degree) throws IOException {
        product.run(1, "simulate", job(product, TRACKED, 1, degree));
        return product.keep("mission").resolve("job.toml");
    }

    /** The seconds that one thread takes to integrate one satellite and write its positions. */
    static double integration(ProductRunner product, int days, int degree) throws IOException {
        return product.run(1, "run", job(product, SINGLE, days, degree)).stage("simulating");
    }

    private static Path job(ProductRunner product, String template, int days, int degree) throws IOException {
        return Files.writeString(
                product.scratch().resolve("mission.toml"),
                template.replace("{days}", String.valueOf(days))
                        .replace("{degree}", String.valueOf(degree))
                        .replace("{data}", product.shared("data").toString()));
    }
}
