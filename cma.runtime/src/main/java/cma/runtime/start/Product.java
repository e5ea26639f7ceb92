package cma.runtime.start;

/** What a first job is made of, and who publishes it. */
enum Product {
    POSITIONS(
            true,
            "Positions of a satellite",
            "kinematic orbits from TU Graz (ITSG) or the University of Bern (AIUB); Swarm's and GOCE's from ESA;"
                    + " GNV1B from NASA's PO.DAAC or GFZ's ISDC"),
    ORIENTATION(true, "Earth orientation", "the series EOP 20 C04, from the IERS"),
    EPHEMERIS(true, "Ephemeris of Sun, Moon and planets", "DE440 (de440s.bsp), from JPL's NAIF"),
    FIELD(true, "A priori gravity field", "a static model such as GOCO06s or ITSG-Grace2018s, from ICGEM at GFZ"),
    OCEAN_TIDES(false, "Ocean tides", "FES2004 (fes2004_Cnm-Snm.dat), from the IERS Conventions Centre"),
    DEALIASING(
            false,
            "Atmosphere and ocean de-aliasing",
            "AOD1B for each day and the day after the last, from GFZ's ISDC or NASA's PO.DAAC"),
    RANGING(false, "Ranging between two satellites", "KBR1B or LRI1B, from NASA's PO.DAAC or GFZ's ISDC");

    final boolean needed;
    final String title;
    final String publisher;

    Product(boolean needed, String title, String publisher) {
        this.needed = needed;
        this.title = title;
        this.publisher = publisher;
    }

    String advice() {
        return title + (needed ? " (needed): " : " (optional): ") + publisher;
    }
}
