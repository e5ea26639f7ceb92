package cma.estimation.run;

import cma.api.service.NoOptions;
import cma.testkit.ArcExecutorContract;

class ThreadsContractTest extends ArcExecutorContract<NoOptions> {
    @Override
    protected Threads service() {
        return new Threads();
    }

    @Override
    protected NoOptions options() {
        return new NoOptions();
    }
}
