package org.wayguard.trafficcontrol.opendrive;

/**
 * Names a lane. Lanes are numbered anew in each lane section.
 *
 * @param section the s at which its lane section starts
 * @param lane positive left of the centre and negative right of it, looking along s
 */
public record LaneId(String road, double section, int lane) {}
