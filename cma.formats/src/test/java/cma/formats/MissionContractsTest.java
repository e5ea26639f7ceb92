package cma.formats;

import cma.api.orbit.Frame;
import cma.api.service.NoOptions;
import cma.formats.champ.Champ;
import cma.formats.level1b.Mas1b;
import cma.formats.level1b.Offsets1b;
import cma.formats.orbit.AiubKin;
import cma.formats.orbit.GoceXml;
import cma.formats.orbit.TuGraz;
import cma.testkit.FileFormatContract;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Nested;

/** The readers of mission data keep the contract that plugins must keep. */
class MissionContractsTest {
    @Nested
    class OfMas1b extends FileFormatContract<NoOptions> {
        @Override
        protected Mas1b service() {
            return new Mas1b();
        }

        @Override
        protected NoOptions options() {
            return new NoOptions();
        }

        @Override
        protected Path sample(Path folder) {
            return MissionSamples.MAS_BINARY.path();
        }
    }

    @Nested
    class OfOffsets1b extends FileFormatContract<NoOptions> {
        @Override
        protected Offsets1b service() {
            return new Offsets1b();
        }

        @Override
        protected NoOptions options() {
            return new NoOptions();
        }

        @Override
        protected Path sample(Path folder) {
            return MissionSamples.OFFSETS.path();
        }
    }

    @Nested
    class OfTuGraz extends FileFormatContract<TuGraz.Options> {
        @Override
        protected TuGraz service() {
            return new TuGraz();
        }

        @Override
        protected TuGraz.Options options() {
            return new TuGraz.Options(Frame.CELESTIAL);
        }

        @Override
        protected Path sample(Path folder) {
            return MissionSamples.GRAZ.path();
        }
    }

    @Nested
    class OfAiubKin extends FileFormatContract<NoOptions> {
        @Override
        protected AiubKin service() {
            return new AiubKin();
        }

        @Override
        protected NoOptions options() {
            return new NoOptions();
        }

        @Override
        protected Path sample(Path folder) {
            return MissionSamples.AIUB.path();
        }
    }

    @Nested
    class OfGoceXml extends FileFormatContract<GoceXml.Options> {
        @Override
        protected GoceXml service() {
            return new GoceXml();
        }

        @Override
        protected GoceXml.Options options() {
            return new GoceXml.Options(Optional.empty());
        }

        @Override
        protected Path sample(Path folder) {
            return MissionSamples.GOCE.path();
        }
    }

    @Nested
    class OfChamp extends FileFormatContract<Champ.Options> {
        @Override
        protected Champ service() {
            return new Champ();
        }

        @Override
        protected Champ.Options options() {
            return new Champ.Options(Optional.empty());
        }

        @Override
        protected Path sample(Path folder) {
            return MissionSamples.CHAMP.path();
        }
    }
}
