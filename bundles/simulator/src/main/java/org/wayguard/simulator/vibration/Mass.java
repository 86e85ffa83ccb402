package org.wayguard.simulator.vibration;

/** One degree of freedom, moved by the semi-implicit Euler method, which keeps its energy. */
final class Mass {
  private final double inertia;
  double position;
  double speed;

  Mass(double inertia) {
    this.inertia = inertia;
  }

  void push(double force, double step) {
    speed += force / inertia * step;
    position += speed * step;
  }
}
