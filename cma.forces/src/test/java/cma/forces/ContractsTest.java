package cma.forces;

import cma.api.earth.Body;
import cma.api.service.NoOptions;
import cma.api.service.PerAxis;
import cma.forces.celestial.Relativity;
import cma.forces.celestial.ThirdBodies;
import cma.forces.field.FileField;
import cma.forces.field.KaulaField;
import cma.forces.parameters.Accelerations;
import cma.forces.parameters.Empirical;
import cma.forces.tides.MeanPole;
import cma.forces.tides.OceanTides;
import cma.forces.tides.PoleTide;
import cma.forces.tides.SolidTides;
import cma.formats.gravity.Icgem;
import cma.formats.tides.IersTides;
import cma.testkit.ForceModelContract;
import cma.testkit.ParametrizationContract;
import cma.testkit.TestFile;
import cma.testkit.checkout.SharedData;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Nested;

/** The services of this bundle keep the contracts that plugins must keep. */
class ContractsTest {
    @Nested
    class OfKaulaField extends ForceModelContract<KaulaField.Options> {
        @Override
        protected KaulaField service() {
            return new KaulaField();
        }

        @Override
        protected KaulaField.Options options() {
            return new KaulaField.Options(8, 1);
        }
    }

    @Nested
    class OfFileField extends ForceModelContract<FileField.Options> {
        @Override
        protected FileField service() {
            return new FileField();
        }

        @Override
        protected FileField.Options options() {
            return new FileField.Options(
                    TestFile.of(SharedData.file("data/gravity/JGM3.gfc"), new Icgem()),
                    Optional.of(8),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty());
        }
    }

    @Nested
    class OfThirdBodies extends ForceModelContract<ThirdBodies.Options> {
        @Override
        protected ThirdBodies service() {
            return new ThirdBodies();
        }

        @Override
        protected ThirdBodies.Options options() {
            return new ThirdBodies.Options(List.of(Body.SUN, Body.MOON), true);
        }
    }

    @Nested
    class OfRelativity extends ForceModelContract<Relativity.Options> {
        @Override
        protected Relativity service() {
            return new Relativity();
        }

        @Override
        protected Relativity.Options options() {
            return new Relativity.Options(List.of(Relativity.Term.values()));
        }
    }

    @Nested
    class OfSolidTides extends ForceModelContract<NoOptions> {
        @Override
        protected SolidTides service() {
            return new SolidTides();
        }

        @Override
        protected NoOptions options() {
            return new NoOptions();
        }
    }

    @Nested
    class OfPoleTide extends ForceModelContract<PoleTide.Options> {
        @Override
        protected PoleTide service() {
            return new PoleTide();
        }

        @Override
        protected PoleTide.Options options() {
            return new PoleTide.Options(MeanPole.SECULAR);
        }
    }

    @Nested
    class OfOceanTides extends ForceModelContract<OceanTides.Options> {
        @Override
        protected OceanTides service() {
            return new OceanTides();
        }

        @Override
        protected OceanTides.Options options() {
            return TideFilesTest.ocean(
                    TestFile.of(SharedData.file("data/tides/fes2004_Cnm-Snm.dat"), new IersTides()),
                    Optional.of(4),
                    true);
        }
    }

    @Nested
    class OfEmpirical extends ParametrizationContract<Empirical.Options> {
        @Override
        protected Empirical service() {
            return new Empirical();
        }

        @Override
        protected Empirical.Options options() {
            return new Empirical.Options(PerAxis.all(2), PerAxis.all(1));
        }
    }

    @Nested
    class OfAccelerations extends ParametrizationContract<Accelerations.Options> {
        @Override
        protected Accelerations service() {
            return new Accelerations();
        }

        @Override
        protected Accelerations.Options options() {
            return new Accelerations.Options(
                    3600,
                    Optional.of(PerAxis.all(1e-8)),
                    Optional.empty(),
                    Optional.empty(),
                    Accelerations.Shape.CONSTANT);
        }
    }
}
