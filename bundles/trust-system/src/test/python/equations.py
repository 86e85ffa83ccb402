"""Works out the expected values of EquationsTest with NumPy, apart from the Java code.

The filter here takes the textbook form: a Jacobian by differences, all measurements at once,
and K = P Hᵀ (H P Hᵀ + R)⁻¹. The state is east, north, heading, speed, acceleration, yaw rate.
"""
import numpy as np

Q = np.diag([1, 1, 4, 0.5, 1.5, 16])
X = np.array([0, 0, 30, 20, 0, 0.0])


def move(x, t):
    course, way = np.radians(x[2] - x[5] * t / 2), x[3] * t + x[4] * t * t / 2
    return x + [way * np.sin(course), way * np.cos(course), -x[5] * t, x[4] * t, 0, 0]


def step(p, r, t):
    f = np.array([(move(X + d, t) - move(X - d, t)) / 2e-5 for d in np.eye(6) * 1e-5]).T
    p = f @ p @ f.T + Q * t
    k = p @ np.linalg.inv(p + r)
    return (np.eye(6) - k) @ p, k


for radius in (2, 10):
    r = np.diag(np.array([radius / 2.448, radius / 2.448, 2, 0.3, 0.5, 2]) ** 2)
    p = r
    for _ in range(50):
        p, _ = step(p, r, 0.1)
    vpm = np.trace(step(p, r, 1)[1]) / 6  # 2c
    gps = 1 - np.hypot(3, 4) / 25  # 2a, 2b
    ego = 0.25 * gps + 0.75 * vpm  # 2d, 5
    print(radius, f"{vpm:.6f} {ego:.6f} {(5 * ego + 3 * gps) / 8:.6f}")  # 1, 4
