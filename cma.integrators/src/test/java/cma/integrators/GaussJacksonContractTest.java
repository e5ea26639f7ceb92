package cma.integrators;

import cma.testkit.IntegratorContract;

class GaussJacksonContractTest extends IntegratorContract<GaussJackson.Options> {
    @Override
    protected GaussJackson service() {
        return new GaussJackson();
    }

    @Override
    protected GaussJackson.Options options() {
        return new GaussJackson.Options(5);
    }

    @Override
    protected double tolerance() {
        return 1e-6;
    }
}
