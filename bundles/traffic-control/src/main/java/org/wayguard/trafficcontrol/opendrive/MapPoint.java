package org.wayguard.trafficcontrol.opendrive;

/** A point in a map's own coordinates, in metres. */
public record MapPoint(double x, double y) {}
