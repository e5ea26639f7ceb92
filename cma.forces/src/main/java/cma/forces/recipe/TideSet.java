package cma.forces.recipe;

import cma.api.gravity.TideAtlas;
import cma.api.gravity.TideModel;
import cma.api.recipe.Download;
import cma.api.recipe.Downloads;
import cma.api.recipe.JobDraft;
import cma.api.recipe.JobTable;
import cma.api.service.Keys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The files of one whole tide model.
 *
 * @param waves how many main waves it has
 * @param matrices whether it brings its own minor waves
 */
record TideSet(String name, Downloads files, int degree, int waves, boolean matrices) {

    /** The newer models bring their own minor waves, and have more main ones. */
    static final Comparator<TideSet> MERIT =
            Comparator.comparing(TideSet::matrices).thenComparingInt(TideSet::waves);

    /** Changes of mass beyond this degree are too small for a monthly field to feel. */
    private static final int HIGHEST_DEGREE = 100;

    /** The degree to use of a model of changing masses. */
    static int degree(int ofFile, int ofJob) {
        return Math.max(2, Math.min(HIGHEST_DEGREE, Math.min(ofFile, ofJob)));
    }

    /** Those of one kind in the folder. */
    static List<TideSet> all(TideModel.Kind kind, Downloads downloads, JobDraft job) {
        List<TideSet> sets = new ArrayList<>();
        Downloads models = ofKind(kind, downloads.holding(TideModel.class));
        // A model with one wave in each file is known by its name.
        for (Downloads parts : models.groupedBy(file -> waves(file).size() == 1 ? file.fact("model") : file)) {
            List<Download> once = parts.groupedBy(TideSet::waves).stream()
                    .map(Downloads::first)
                    .toList();
            job.passOver(parts.where(file -> !once.contains(file)), "another file holds the same");
            sets.add(new TideSet(
                    once.size() > 1 ? parts.first().fact("model") : fileName(parts.first()),
                    new Downloads(once),
                    leastDegree(once),
                    once.stream().mapToInt(file -> waves(file).size()).sum(),
                    false));
        }
        ofKind(kind, downloads.holding(TideAtlas.FileList.class))
                .files()
                .forEach(list -> atlas(list, downloads, job).ifPresent(sets::add));
        return sets;
    }

    static Downloads ofKind(TideModel.Kind kind, Downloads files) {
        return files.where(file -> file.fact("kind").equals(Keys.of(kind)));
    }

    /** Names the files in a force's table, and says why the other models are not taken. */
    void write(JobTable table, int jobDegree, List<TideSet> all, String reason, JobDraft job) {
        if (files.files().size() == 1) {
            table.set("file", files.first());
        } else {
            table.set("files", files);
        }
        table.set("degree", degree(degree, jobDegree));
        for (TideSet other : all) {
            if (!other.name.equals(name)) {
                table.because(name + " is taken before " + other.name + ": " + reason + ".");
            }
            job.passOver(other.files, name + " is taken");
        }
    }

    private static Optional<TideSet> atlas(Download file, Downloads downloads, JobDraft job) {
        TideAtlas.FileList list = file.read(TideAtlas.FileList.class);
        Downloads own = downloads.where(other -> fileName(other).startsWith(list.model() + "_"));
        List<Download> coefficients = new ArrayList<>();
        for (TideAtlas.Entry wave : list.waves()) {
            for (String name : List.of(wave.cosineFile(), wave.sineFile())) {
                Downloads found = downloads.where(other ->
                        fileName(other).equals(name) && !other.fact("degree").isEmpty());
                if (found.isEmpty()) {
                    job.passOver(own, name + " is missing");
                    return Optional.empty();
                }
                coefficients.add(found.first());
            }
        }
        List<Download> matrices = Stream.of(TideAtlas.DoodsonMatrix.class, TideAtlas.AdmittanceMatrix.class)
                .flatMap(table -> own.holding(table).files().stream().limit(1))
                .toList();
        boolean both = matrices.size() == 2;
        List<Download> files = new ArrayList<>(List.of(file));
        if (both) {
            files.addAll(matrices);
        } else {
            job.passOver(new Downloads(matrices), "the model's other matrix is missing");
        }
        files.addAll(coefficients);
        return Optional.of(new TideSet(
                list.model(),
                new Downloads(files),
                leastDegree(coefficients),
                list.waves().size(),
                both));
    }

    private static List<?> waves(Download file) {
        return file.outline().facts().get("waves") instanceof List<?> waves ? waves : List.of();
    }

    static int leastDegree(List<Download> files) {
        return files.stream()
                .mapToInt(file -> Integer.parseInt(file.fact("degree")))
                .min()
                .orElse(0);
    }

    private static String fileName(Download file) {
        return String.valueOf(file.path().getFileName()).replaceFirst("\\.gz$", "");
    }
}
