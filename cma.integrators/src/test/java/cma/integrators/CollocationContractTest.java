package cma.integrators;

import cma.testkit.IntegratorContract;

class CollocationContractTest extends IntegratorContract<Collocation.Options> {
    @Override
    protected Collocation service() {
        return new Collocation();
    }

    @Override
    protected Collocation.Options options() {
        return new Collocation.Options(10, 60);
    }

    @Override
    protected double tolerance() {
        return 1e-6;
    }
}
