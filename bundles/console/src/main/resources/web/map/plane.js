// Metres on the ground, for points `[latitude, longitude]`. A sphere is good enough to draw with.

const METRES_PER_DEGREE = 111_320;
const radians = (degrees) => (degrees * Math.PI) / 180;

/** The point so many metres ahead and to the left of someone who faces `heading`. */
export function step([latitude, longitude], heading, ahead, left = 0) {
  const [sin, cos] = [Math.sin(radians(heading)), Math.cos(radians(heading))];
  return [
    latitude + (ahead * cos + left * sin) / METRES_PER_DEGREE,
    longitude + (ahead * sin - left * cos) / (METRES_PER_DEGREE * Math.cos(radians(latitude))),
  ];
}

export function metresPerPixel(map) {
  return (360 * METRES_PER_DEGREE * Math.cos(radians(map.getCenter().lat))) / (256 * 2 ** map.getZoom());
}

export const middle = (points) => [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);

/** Pixels from the middle of a label to a little beyond its edge, in the direction `heading`. */
export const reach = (text, heading) => 16 + Math.sin(radians(heading)) ** 2 * (8 + 3.6 * text.length);
