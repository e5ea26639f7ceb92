package cma.forces.tides;

import cma.api.data.Dataset;
import cma.api.data.InputFile;
import cma.api.data.InputFiles;
import cma.api.gravity.GravityField;
import cma.api.gravity.GravityModel;
import cma.api.gravity.Scale;
import cma.api.gravity.Stokes;
import cma.api.gravity.TideAtlas;
import cma.api.gravity.TideModel;
import cma.api.service.OptionException;
import cma.api.time.Epoch;
import cma.api.time.Span;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A tide model from one file, from several with some waves each, or from the files of a {@link TideAtlas}.
 *
 * @param file which stands for the model in messages
 * @param published what the waves give to all lines, if the model comes with its own admittance
 */
record TideFiles(TideModel model, InputFile file, Optional<List<WaveSum.Share>> published) {
    /** A tide model is of no time, so any span finds its files. */
    private static final Span ANY = new Span(Epoch.of(LocalDate.of(2000, 1, 1)), Epoch.of(LocalDate.of(2000, 1, 2)));

    /** From a force's keys {@code file} and {@code files}. */
    static TideFiles read(Optional<InputFile> file, Optional<InputFiles> files) {
        if (file.isPresent() == files.isPresent()) {
            throw new OptionException(
                    file.isPresent() ? "files" : "file",
                    "Give either file, for a model in one file, or files, for one in several.");
        }
        if (file.isPresent()) {
            if (file.get().read(Dataset.class) instanceof TideAtlas.FileList list) {
                throw new OptionException(
                        "file", file.get().name() + " only lists the model's files. " + nameAll(file.get(), list));
            }
            return joined(List.of(file.get()));
        }
        List<InputFile> all = files.orElseThrow().covering(ANY);
        if (all.isEmpty()) {
            throw refusal(
                    files.orElseThrow().pattern() + " matches no tide model. Give a glob or a list, without {date}.");
        }
        return only(all, TideAtlas.FileList.class).map(list -> atlas(list, all)).orElseGet(() -> joined(all));
    }

    TideFiles with(TideModel other) {
        return new TideFiles(other, file, published);
    }

    private static TideFiles joined(List<InputFile> files) {
        List<TideModel.Wave> waves = new ArrayList<>();
        Map<String, InputFile> origins = new HashMap<>();
        List<TideFiles> parts = new ArrayList<>();
        for (InputFile file : files) {
            if (isIcgem(file)) {
                throw refusal(file.name() + " is no whole tide model. If it is a wave of one from TU Graz, name all the"
                        + " model's files with the key files, its 001fileList.txt too.");
            }
            TideModel part = file.read(TideModel.class);
            for (TideModel.Wave wave : part.waves()) {
                InputFile other = origins.put(part.kind() + " " + wave.multipliers(), file);
                if (other != null && !other.equals(file)) {
                    throw refusal("Both " + other.name() + " and " + file.name() + " hold the wave " + wave.name()
                            + ". Name only one of them.");
                }
            }
            waves.addAll(part.waves());
            parts.add(new TideFiles(part, file, Optional.empty()));
        }
        parts.sort(Comparator.comparing((TideFiles part) -> part.model().kind())
                .thenComparing(part -> -part.model().degree()));
        TideModel leading = parts.get(0).model();
        return parts.get(0).with(new TideModel(waves, leading.name(), leading.kind()));
    }

    private static TideFiles atlas(InputFile file, List<InputFile> all) {
        TideAtlas.FileList list = file.read(TideAtlas.FileList.class);
        List<TideModel.Wave> waves = new ArrayList<>();
        for (TideAtlas.Entry entry : list.waves()) {
            waves.add(new TideModel.Wave(
                    entry.multipliers(),
                    entry.name(),
                    coefficients(entry.cosineFile(), file, all),
                    coefficients(entry.sineFile(), file, all)));
        }
        TideModel model = new TideModel(waves, list.model(), list.kind());
        Optional<InputFile> doodson = only(all, TideAtlas.DoodsonMatrix.class);
        Optional<InputFile> admittance = only(all, TideAtlas.AdmittanceMatrix.class);
        if (doodson.isPresent() != admittance.isPresent()) {
            throw refusal("The " + (doodson.isPresent() ? "admittance" : "Doodson") + " matrix of " + list.model()
                    + " is missing, and the other is of no use without it. " + nameAll(file, list));
        }
        return new TideFiles(model, file, doodson.map(lines -> shares(waves.size(), lines, admittance.orElseThrow())));
    }

    private static Stokes coefficients(String name, InputFile list, List<InputFile> all) {
        GravityField field = all.stream()
                .filter(file -> plainName(file).equals(name))
                .findFirst()
                .orElseThrow(() -> refusal(list.name() + " lists " + name + ", which is missing or damaged. "
                        + nameAll(list, list.read(TideAtlas.FileList.class))))
                .read(GravityModel.class)
                .constant();
        return field.scale().convert(field.coefficients(), Scale.STANDARD);
    }

    private static List<WaveSum.Share> shares(int waves, InputFile doodson, InputFile admittance) {
        var lines = doodson.read(TideAtlas.DoodsonMatrix.class).lines();
        var matrix = admittance.read(TideAtlas.AdmittanceMatrix.class);
        if (matrix.rows().size() != waves || matrix.columns() != lines.size()) {
            throw refusal(admittance.name() + " has " + matrix.rows().size() + " rows and " + matrix.columns()
                    + " columns, but the file list has " + waves + " waves and " + doodson.name() + " has "
                    + lines.size() + " lines. Get whole copies of all three, from one model.");
        }
        List<WaveSum.Share> shares = new ArrayList<>();
        for (int wave = 0; wave < waves; wave++) {
            for (int line = 0; line < lines.size(); line++) {
                double factor = matrix.rows().get(wave).get(line);
                if (factor != 0) {
                    shares.add(new WaveSum.Share(lines.get(line), wave, factor));
                }
            }
        }
        return shares;
    }

    private static Optional<InputFile> only(List<InputFile> all, Class<? extends Dataset> table) {
        List<InputFile> found = all.stream()
                .filter(file -> !isIcgem(file) && table.isInstance(file.read(Dataset.class)))
                .toList();
        if (found.size() > 1) {
            throw refusal(found.get(0).name() + " and " + found.get(1).name()
                    + " are the same table of two models. Name the files of one model.");
        }
        return found.stream().findFirst();
    }

    /** By name, to spare the parsing of a hundred large files. */
    private static boolean isIcgem(InputFile file) {
        return plainName(file).matches(".*(cos|sin)\\.gfc");
    }

    private static String plainName(InputFile file) {
        return String.valueOf(file.path().getFileName()).replaceFirst("\\.gz$", "");
    }

    private static String nameAll(InputFile file, TideAtlas.FileList list) {
        return "Name all of them, as in files = \"" + file.path().resolveSibling(list.model() + "_*") + "\".";
    }

    private static OptionException refusal(String message) {
        return new OptionException("files", message);
    }
}
