package org.wayguard.simulator;

/** A body on a course. It is on the road, on the air, or both, as its {@link Scene} says. */
record Vehicle(Body body, Course course) {}
