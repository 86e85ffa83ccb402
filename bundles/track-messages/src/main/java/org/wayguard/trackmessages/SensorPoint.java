package org.wayguard.trackmessages;

/** Metres, or m/s, in a sensor's own frame: {@code x} forward, {@code y} to the left. */
public record SensorPoint(double x, double y) {}
