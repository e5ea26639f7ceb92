package cma.estimation.recipe;

import cma.api.recipe.JobDraft;
import cma.api.recipe.JobTable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The processing choices of {@code monthly-field}: all its sigmas, samplings, parameters and degrees.
 *
 * @param ranging whether the job has ranging between a pair
 * @param accelerometers whether each satellite has its accelerometer
 */
record Processing(boolean ranging, boolean accelerometers) {
    /** Of the a priori field. A low satellite feels no more. */
    static final int BACKGROUND_DEGREE = 150;

    /** The errors of one background model, as the keys of its table. Twice as many unknowns would gain under 1% more. */
    private record ErrorField(int degree, Map<String, Object> time, double sigma, double power) {

        void writeTo(JobTable table) {
            table.set("type", "spherical-harmonics")
                    .set("noise", true)
                    .set("degree", degree)
                    .set("time", time)
                    .set("sigma", sigma, "of a coefficient, over its degree to this power")
                    .set("power", power);
        }
    }

    /** A field up to it comes from too few days to tell those errors apart. */
    private static final int SHORT_SPAN_DEGREE = 30;

    /** Beside ranging and accelerometers, positions only place the orbit, and their errors are correlated over minutes. */
    String positionSampling() {
        return ranging && accelerometers ? "300 s" : "30 s";
    }

    /** Those of the files hold little more than the white noise, and would give positions too much weight beside ranging. */
    boolean takesCovariances() {
        return !ranging;
    }

    void positionSigma(JobTable table) {
        table.set("sigma", "2 cm", "suits GPS phase; positions from code alone need about 1 m");
    }

    void ranging(JobTable table) {
        table.set("sampling", "5 s")
                .set("sigma", accelerometers ? "0.1 um/s" : "0.3 um/s")
                .set("flagged", "leave-out", "what the producer marks as unreliable or filled");
        noiseModel(table);
    }

    void noiseModel(JobTable table) {
        table.set("noise-model", true, "its spectrum is estimated; the sigma is only the start");
    }

    /**
     * Errors of the de-aliasing and of the five largest tides, which a month of ranging with accelerometers is limited by (Kvas and
     * Mayer-Gürr 2019). Those of AOD1B and M2 are about 0.2 mm of geoid in degree 3, and the other tides have a third of that. They fall
     * with the degree as the models themselves do, and the tides hardly at all up to degree 5.
     */
    void backgroundErrors(JobDraft job, int degree) {
        if (ranging && accelerometers && degree > SHORT_SPAN_DEGREE) {
            new ErrorField(20, Map.of("spacing", "1 d"), 5e-11, 1.5)
                    .writeTo(job.table("field", "atmosphere-and-ocean-errors")
                            .comment("Errors of the background models, estimated along and left out of the result."));
            new ErrorField(14, Map.of("periods", List.of("12.4206012 h")), 3e-11, 1)
                    .writeTo(job.table("field", "tide-errors"));
            new ErrorField(
                            8,
                            Map.of("periods", List.of("12 h", "12.6583475 h", "23.9344697 h", "25.8193417 h")),
                            7e-12,
                            0.75)
                    .writeTo(job.table("field", "other-tide-errors").comment("S2, N2, K1 and O1."));
        }
    }

    void accelerometer(JobTable table) {
        table.set("gaps", "bridge", "estimated accelerations span long gaps and manoeuvres")
                .set("spikes", "remove", "those that no thruster firing explains");
    }

    void screening(JobTable table) {
        table.set("variance-components", true, "of tables, stretches and constraints")
                .set("find-manoeuvres", true, "also those that no thruster file lists");
        if (ranging) {
            table.set("find-noisy-stretches", true, "they get less weight");
        }
    }

    void parameters(JobDraft job) {
        if (accelerometers) {
            job.table("parameters", "accelerometer-calibration")
                    .comment("Biases of each accelerometer for each arc, and its scales.")
                    .set("bias-degree", new TreeMap<>(Map.of("x", 3, "y", 3, "z", 3)))
                    .set("bias-spacing", "6 h", "cubic splines")
                    .set("scale-matrix", true, "all nine elements")
                    .set("shared-scales", true, "one matrix for the month")
                    .set("sigma-bias", "1e-4 m/s2", "these four are loose, and only hold a day with few data")
                    .set("sigma-drift", "1e-7 m/s2")
                    .set("sigma-scale", 0.05)
                    .set("sigma-cross-scale", 0.01);
            JobTable accelerations = job.table("parameters", "accelerations")
                    .comment("These take up the accelerometers' noise and what the models lack.")
                    .set("spacing", "15 min");
            if (ranging) {
                // Beutler et al. (2010b) took 3e-9 and 3e-11 for real GRACE data. GRACE-FO's transplanted accelerations
                // differ more.
                accelerations
                        .set("sigma-mean", "1e-9 m/s2")
                        .set(
                                "sigma-half-difference",
                                "1e-10 m/s2",
                                "both are only the start of the variance components");
            } else {
                accelerations.set("sigma", "3e-9 m/s2");
            }
            return;
        }
        job.table("parameters", "empirical")
                .comment("These two tables take up drag, radiation pressure and what the models lack.")
                .set("polynomial-degree", new TreeMap<>(Map.of("radial", 0, "along-track", 3, "cross-track", 0)))
                .set("cycles-per-revolution", 1);
        JobTable accelerations = job.table("parameters", "accelerations")
                .because("Without accelerometers, accelerations every 3 minutes follow the drag.")
                .set("spacing", "3 min");
        (ranging ? List.of("sigma-mean", "sigma-half-difference") : List.of("sigma"))
                .forEach(key -> accelerations.set(key, "1e-7 m/s2"));
    }

    /** What the ground tracks of so many days resolve. */
    int degree(double days) {
        if (days < 7) {
            return 10;
        }
        return days < 20 ? (ranging ? 30 : 20) : (ranging ? 60 : 40);
    }
}
