package cma.integrators;

import cma.testkit.IntegratorContract;

class DormandPrinceContractTest extends IntegratorContract<DormandPrince.Options> {
    @Override
    protected DormandPrince service() {
        return new DormandPrince();
    }

    @Override
    protected DormandPrince.Options options() {
        return new DormandPrince.Options(300, 1e-8);
    }

    @Override
    protected double tolerance() {
        return 1e-6;
    }
}
