package cma.slr.recipe;

import cma.api.gravity.GravityModel;
import cma.api.gravity.TideModel;
import cma.api.laser.NormalPoints;
import cma.api.laser.OceanLoading;
import cma.api.laser.StationCatalogue;
import cma.api.orbit.Orbit;
import cma.api.recipe.Product;

/** What the laser recipes are made of. */
final class LaserProducts {

    static final Product POINTS = new Product(
            "normal-points",
            "Laser normal points",
            NormalPoints.class,
            true,
            "They are the observations.",
            "CRD files from the ILRS's data centres, EDC or CDDIS");

    static final Product STATIONS = new Product(
            "stations",
            "Station coordinates",
            StationCatalogue.class,
            true,
            "The ranges start from them.",
            "the SINEX file of SLRF2020 from the ILRS");

    static final Product ECCENTRICITIES = new Product(
            "eccentricities",
            "Station eccentricities",
            StationCatalogue.class,
            false,
            "Without them, many telescopes are metres from their markers.",
            "ecc_une.snx from the ILRS");

    static final Product POST_SEISMIC = new Product(
            "post-seismic",
            "Post-seismic terms",
            StationCatalogue.class,
            false,
            "Without them, stations that had an earthquake are centimetres off.",
            "ITRF2020-psd-slr.snx from IGN's ITRF site");

    static final Product HANDLING = new Product(
            "data-handling",
            "The data handling file",
            StationCatalogue.class,
            false,
            "Without it, known biases and bad data are left to the fit.",
            "ILRS_Data_Handling_File.snx from the ILRS");

    static final Product LOADING = new Product(
            "ocean-loading",
            "Ocean loading of the stations",
            OceanLoading.class,
            false,
            "Without it, stations near a coast move by centimetres.",
            "a BLQ file from the loading service of Onsala Space Observatory");

    static final Product ORBIT = new Product(
            "orbit",
            "The orbit to validate",
            Orbit.class,
            true,
            "The residuals are taken along it.",
            "SP3 files of the same satellite and time from the centre that made the orbit");

    static final Product FIELD = new Product(
            "field",
            "A priori gravity field",
            GravityModel.class,
            true,
            "The orbits are integrated in it.",
            "a static model from ICGEM at GFZ");

    static final Product TIDES = new Product(
            "ocean-tides",
            "Ocean tides",
            TideModel.class,
            false,
            "Without them the orbits are centimetres worse.",
            "fes2004_Cnm-Snm.dat from the IERS Conventions Centre");

    private LaserProducts() {}
}
