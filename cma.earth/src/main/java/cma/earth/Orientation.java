package cma.earth;

import cma.api.earth.Pole;
import cma.api.earth.TideArguments;
import cma.api.service.InputException;
import cma.api.time.Epoch;

/** What theory cannot predict of the Earth's rotation, as a function of time. Safe for all threads. */
interface Orientation {
    /**
     * Earth orientation parameters, or the sub-daily part of them.
     *
     * @param ut1MinusGps in s
     * @param dx celestial pole offset in rad
     * @param dy likewise
     */
    record Parameters(Pole pole, double ut1MinusGps, double dx, double dy) {}

    /** @throws InputException if the parameters are not known at the epoch */
    void require(Epoch epoch);

    /** Without tidal terms of a day or less. Answers beyond the known time too, for the nodes of a table. */
    Parameters at(Epoch epoch);

    /** The tidal terms of a day or less. */
    Parameters subDaily(Epoch epoch, TideArguments arguments);
}
