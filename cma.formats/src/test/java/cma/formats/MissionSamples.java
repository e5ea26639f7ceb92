package cma.formats;

import cma.api.data.Dataset;
import cma.api.data.FileFormat;
import cma.api.orbit.Frame;
import cma.api.service.NoOptions;
import cma.formats.champ.Champ;
import cma.formats.level1b.Acc1b;
import cma.formats.level1b.Gnv1b;
import cma.formats.level1b.Kbr1b;
import cma.formats.level1b.Letter;
import cma.formats.level1b.Mas1b;
import cma.formats.level1b.Offsets1b;
import cma.formats.level1b.SatelliteOptions;
import cma.formats.level1b.Sca1b;
import cma.formats.level1b.Thr1b;
import cma.formats.orbit.AiubKin;
import cma.formats.orbit.GoceXml;
import cma.formats.orbit.Sp3;
import cma.formats.orbit.TuGraz;
import cma.testkit.DamagedFiles;
import cma.testkit.TestFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.assertj.core.api.ThrowingConsumer;

/** A small file for each reader of mission data. */
enum MissionSamples {
    KBR(new Kbr1b(), "KBR1B_2003-09-14_X_00.asc"),
    KBR_BINARY(new Kbr1b(), "KBR1B_2003-09-14_X_00.dat"),
    GNV(new Gnv1b(), "GNV1B_2003-09-14_A_00.asc"),
    GNV_BINARY(new Gnv1b(), "GNV1B_2003-09-14_A_00.dat"),
    THR(new Thr1b(), "THR1B_2003-09-14_A_00.asc"),
    THR_BINARY(new Thr1b(), "THR1B_2003-09-14_A_00.dat"),
    MAS(new Mas1b(), "MAS1B_2003-09-14_A_00.asc"),
    MAS_BINARY(new Mas1b(), "MAS1B_2003-09-14_A_00.dat"),
    OFFSETS(new Offsets1b(), "VKB1B_2003-09-14_A_00.asc"),
    OFFSETS_BINARY(new Offsets1b(), "VKB1B_2003-09-14_A_00.dat"),
    ACC(new Acc1b(), new SatelliteOptions(Letter.A), "grace-fo/2020-01-01-excerpts/ACH1B_2020-01-01_D_04.txt"),
    ACC_BINARY(new Acc1b(), new SatelliteOptions(Letter.A), "grace/2003-09-14-samples/ACC1B_2003-09-14_A_00.dat"),
    SCA(new Sca1b(), new SatelliteOptions(Letter.A), "grace-fo/2020-01-01-excerpts/SCA1B_2020-01-01_C_04.txt"),
    SCA_BINARY(new Sca1b(), new SatelliteOptions(Letter.A), "grace/2003-09-14-samples/SCA1B_2003-09-14_A_00.dat"),
    GRAZ(
            new TuGraz(),
            new TuGraz.Options(Frame.CELESTIAL),
            "grace-fo/2020-01-01-excerpts/GRACEFO-1_kinematicOrbit_2020-01-01.txt"),
    GRAZ_COVARIANCE(
            new TuGraz(),
            new TuGraz.Options(Frame.CELESTIAL),
            "grace-fo/2020-01-01-excerpts/GRACEFO-1_kinematicOrbitCovariance_2020-01-01.txt"),
    SP3(new Sp3(), new NoOptions(), "kinematic-utc-with-gap.sp3"),
    AIUB(new AiubKin(), new NoOptions(), "mission/aiub.kin"),
    GOCE(new GoceXml(), new GoceXml.Options(Optional.empty()), "mission/goce.xml"),
    CHAMP(new Champ(), new Champ.Options(Optional.empty()), "mission/champ.txt");

    @SuppressWarnings("ImmutableEnumChecker") // the readers have no state
    private final FileFormat<?> format;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Path, TestFile> open;

    private final String file;

    @SuppressWarnings("ImmutableEnumChecker")
    private final ThrowingConsumer<Path> damage;

    MissionSamples(FileFormat<NoOptions> format, String sample) {
        this(format, new NoOptions(), "grace/2003-09-14-samples/" + sample);
    }

    <O extends Record> MissionSamples(FileFormat<O> format, O options, String file) {
        this.format = format;
        this.open = path -> TestFile.of(path, format, options);
        this.file = file;
        this.damage = folder -> DamagedFiles.check(format, options, path(), folder);
    }

    void checkDamaged(Path folder) {
        damage.accept(folder);
    }

    FileFormat<?> format() {
        return format;
    }

    Path path() {
        return file.startsWith("grace") ? Fixtures.real(file) : Fixtures.fixture(file);
    }

    TestFile at(Path path) {
        return open.apply(path);
    }

    <T extends Dataset> T read(Class<T> content) {
        return at(path()).read(content);
    }

    /** A changed copy under the same name. */
    TestFile edited(Path folder, UnaryOperator<String> edit) throws IOException {
        String text = edit.apply(Files.readString(path(), StandardCharsets.ISO_8859_1));
        return at(Files.writeString(folder.resolve(path().getFileName()), text, StandardCharsets.ISO_8859_1));
    }
}
