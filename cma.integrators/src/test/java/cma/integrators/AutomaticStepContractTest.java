package cma.integrators;

import cma.testkit.IntegratorContract;
import java.util.Optional;

class AutomaticStepContractTest extends IntegratorContract<Collocation.Options> {
    @Override
    protected Collocation service() {
        return new Collocation();
    }

    @Override
    protected Collocation.Options options() {
        return new Collocation.Options(10, 900, Optional.of(1e-7));
    }

    @Override
    protected double tolerance() {
        return 1e-6;
    }
}
