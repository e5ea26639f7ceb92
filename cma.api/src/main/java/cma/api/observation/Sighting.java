package cma.api.observation;

/**
 * Where a ground station stands, and where it saw the satellite.
 *
 * @param latitude geodetic; this and all other angles in radians
 */
public record Sighting(double longitude, double latitude, double azimuth, double elevation) {}
