package cma.formats.level1b;

import cma.api.service.Default;
import cma.api.service.Help;

/** The options of a product of one satellite. */
public record SatelliteOptions(
        @Help("The satellite's letter in a written file; with a, data that name their satellite keep it") @Default("a")
        Letter satellite) {}
