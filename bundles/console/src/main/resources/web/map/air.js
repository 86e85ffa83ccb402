// What is heard on the air: vehicles by their verdict with their trails, events, and this vehicle.
import { Polygon, Polyline } from '../lib/leaflet/leaflet-src.esm.js';
import { colour } from '../js/dom.js';
import { VERDICT_TONES } from '../js/words.js';
import { choose, chosen, isSilent } from '../live/choice.js';
import { Layers, labels } from './layers.js';
import { metresPerPixel, reach, step } from './plane.js';

/** Among more, only the erroneous and the chosen have a label and a trail. */
const UNCROWDED = 30;
const TRAIL_POINTS = 50;
const LEAST_PIXELS = 20;
const LABEL_HEIGHT = 19;

/** The cause codes of ETSI TS 102 894-2 that a DENM most often has. */
const CAUSES = {
  1: 'Traffic jam', 2: 'Accident', 3: 'Roadworks', 6: 'Slippery road', 9: 'Bad surface', 10: 'Obstacle',
  11: 'Animal on the road', 12: 'People on the road', 14: 'Wrong-way driver', 18: 'Poor visibility',
  19: 'Precipitation', 26: 'Slow vehicle', 27: 'End of queue', 91: 'Breakdown', 94: 'Stationary vehicle',
  95: 'Emergency vehicle', 97: 'Collision risk', 98: 'Signal violation', 99: 'Dangerous situation',
};

export class Air {
  #sides = new Map();

  constructor(map) {
    this.map = map;
    this.trails = new Layers(map, () => new Polyline([], { interactive: false, weight: 2 }), (line, one) => {
      line.setStyle({ color: paint(one), opacity: 0.35, dashArray: one.tone === 'bad' ? '2 6' : null });
      line.setLatLngs([...line.getLatLngs().slice(-TRAIL_POINTS), one.at]);
    });
    this.bodies = new Layers(map, (one) => new Polygon([], { weight: 1.5 }).on('click', () => one.onClick?.()), (body, one) => {
      const solid = one.tone === 'good' || one.tone === 'own';
      body.setStyle({ color: paint(one), opacity: one.silent ? 0.4 : 1, fillOpacity: solid && !one.silent ? 0.85 : 0.15, dashArray: one.tone === 'neutral' ? '3 3' : null });
      body.setLatLngs(outline(one, metresPerPixel(map)));
    });
    this.labels = labels(map);
  }

  /** Each vehicle where it should be by now, so that they keep their distances between two CAMs. */
  static vehicles(live) {
    const current = chosen(live);
    const others = live.vehicles.filter((one) => one.position).map((one) => ({
      ...one,
      at: one.heading == null ? one.position : step(one.position, one.heading, (one.speed ?? 0) * Math.min(one.age, 1)),
      tone: VERDICT_TONES[one.verdict],
      text: String(one.station).replace(/^\d{3,}(\d{4})$/, '…$1') + (one.verdict === 'erroneous' ? ' erroneous' : ''),
      chosen: one === current,
      silent: isSilent(one),
      onClick: () => choose(one.id),
    }));
    const own = live.ego?.position && { ...live.ego, id: 'own', at: live.ego.position, tone: 'own', text: 'This vehicle' };
    return own ? [own, ...others] : others;
  }

  show(vehicles, hazards) {
    const scale = metresPerPixel(this.map);
    const notable = vehicles.filter((one) => vehicles.length <= UNCROWDED || one.chosen || one.tone === 'bad' || one.tone === 'own').slice(0, 2 * UNCROWDED);
    this.trails.show(notable);
    this.bodies.show(vehicles);
    this.labels.show([
      ...this.#placed(notable, scale),
      ...hazards.filter((one) => one.position).map((one) => ({
        id: one.id,
        at: step(one.position, 180, 46 * scale),
        tone: one.verdict === 'erroneous' ? 'bad' : 'warn',
        shape: 'warn',
        text: (CAUSES[one.cause] ?? `Event ${one.cause ?? ''}`) + doubt(one),
      })),
    ]);
  }

  /** Each label on a side where it covers nothing. One that finds none gives way, unless it matters. */
  #placed(vehicles, scale) {
    const box = (at, width) => ({ ...this.map.latLngToLayerPoint(at), width });
    const taken = vehicles.map((one) => box(one.at, LEAST_PIXELS));
    const isFree = (a) => taken.every((b) => Math.abs(a.y - b.y) > LABEL_HEIGHT || Math.abs(a.x - b.x) > (a.width + b.width) / 2);
    const matters = (one) => Boolean(one.chosen) || one.tone === 'bad' || one.tone === 'own';
    const sides = new Map();
    const placed = [...vehicles].sort((a, b) => matters(b) - matters(a)).flatMap((one) => {
      const usual = this.#sides.get(one.id) ?? (one.tone === 'own' ? -1 : 1);
      const boxAt = (side) => box(beside(one, scale, side), 28 + 7.2 * one.text.length);
      const side = [usual, -usual].find((tried) => isFree(boxAt(tried))) ?? (matters(one) ? usual : 0);
      if (side === 0) return [];
      sides.set(one.id, side);
      taken.push(boxAt(side));
      return [{ ...one, at: beside(one, scale, side) }];
    });
    this.#sides = sides;
    return placed;
  }
}

const paint = (vehicle) => colour(vehicle.tone === 'own' ? 'accent' : vehicle.tone);

function doubt(hazard) {
  if (hazard.verdict === 'erroneous') return ', erroneous';
  return hazard.trusted ? '' : ', untrusted';
}

/** To scale where that can be seen. The position is that of the front; without a heading it is a diamond. */
function outline({ at, heading, length, width }, scale) {
  if (heading == null) return [0, 90, 180, 270].map((corner) => step(at, corner, (LEAST_PIXELS / 2.5) * scale));
  const long = Math.max(length ?? 4.5, LEAST_PIXELS * scale);
  const half = Math.max(width ?? 1.8, (LEAST_PIXELS / 2.2) * scale) / 2;
  return [[0, 0], [-half, half], [-long, half], [-long, -half], [-half, -half]].map(([ahead, left]) => step(at, heading, ahead, left));
}

/** Off the road to one side, by as much as the label reaches in that direction. */
function beside({ at, heading, text }, scale, side) {
  const facing = heading ?? 90;
  return step(at, facing, -8 * scale, side * ((reach(text, facing + 90) + 6) * scale + 1));
}
