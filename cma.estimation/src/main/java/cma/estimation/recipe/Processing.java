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
    }

    void accelerometer(JobTable table, boolean thrusters) {
        table.set("gaps", "bridge", "estimated accelerations span long gaps and manoeuvres");
        if (thrusters) {
            table.set("spikes", "remove", "those that no thruster firing explains");
        }
    }

    void parameters(JobDraft job) {
        if (accelerometers) {
            job.table("parameters", "accelerometer-calibration")
                    .comment("Biases and scales of each accelerometer, for each arc.")
                    .set("bias-degree", new TreeMap<>(Map.of("x", 3, "y", 3, "z", 3)))
                    .set("scales", List.of("x", "y", "z"))
                    .suggest("bias-spacing", "6 h", "splines in place of polynomials")
                    .suggest("scale-matrix", true, "all nine elements");
            job.table("parameters", "accelerations")
                    .comment("These take up the accelerometers' noise and what the models lack.")
                    .set("spacing", "15 min")
                    .set("sigma", ranging ? "3e-10 m/s2" : "3e-9 m/s2");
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
