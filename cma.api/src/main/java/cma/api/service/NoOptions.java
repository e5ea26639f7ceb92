package cma.api.service;

/** The options of a service that has none. */
public record NoOptions() {}
