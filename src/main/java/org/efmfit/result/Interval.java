package org.efmfit.result;

/** A closed interval. An end is infinite where there is no bound. */
public record Interval(double low, double high) {}
