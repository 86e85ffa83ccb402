// What traffic control knows: lanes and geofences, and vehicles, zones, objects and sensor fields.
import { FeatureGroup, Polygon } from '../lib/leaflet/leaflet-src.esm.js';
import { colour } from '../js/dom.js';
import { read } from '../js/station.js';
import { Layers, labels } from './layers.js';
import { metresPerPixel, middle, reach, step } from './plane.js';

const LABELLED = 60;

function style({ kind, facts }) {
  const stopped = facts.drivingAllowed === false;
  const verdict = colour(stopped ? 'bad' : 'good');
  switch (kind) {
    case 'lane': return { color: colour('lane-edge'), weight: 1, fillColor: colour('lane'), fillOpacity: 1 };
    case 'geofence': return { color: colour('warn'), weight: 1.5, dashArray: '8 4 2 4', fillOpacity: 0.06 };
    case 'field': return { color: colour('sensor'), weight: 1.5, dashArray: '1 4', fillOpacity: 0.06 };
    case 'zone': return { color: verdict, weight: 1.5, dashArray: stopped ? '6 4' : null, fillOpacity: 0.14 };
    case 'vehicle': return { color: verdict, weight: 2, fillOpacity: 0.9 };
    default: return { color: colour('sensor'), weight: 3, fillOpacity: 0.5 };
  }
}

export class Ground {
  #revision;
  #fences = [];

  constructor(map) {
    this.map = map;
    map.createPane('plan').style.zIndex = 350;
    this.plan = new FeatureGroup().addTo(map);
    this.shapes = new Layers(map, () => new Polygon([], { interactive: false }), (polygon, shape) => {
      polygon.setLatLngs(shape.outline).setStyle(style(shape));
    });
    this.labels = labels(map);
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => (this.#revision = undefined));
  }

  /** The extent of the lanes and geofences, if there are any. */
  bounds;

  /** Fetches the plan when it has changed, without making the live picture wait for it. */
  follow(revision, resumed) {
    if (revision === this.#revision && !resumed) return;
    this.#revision = revision;
    read('ground').then(({ shapes }) => this.#draw(shapes), () => (this.#revision = undefined));
  }

  #draw(shapes) {
    this.plan.clearLayers();
    this.#fences = shapes.filter((shape) => shape.kind !== 'lane');
    for (const shape of [...shapes.filter((one) => one.kind === 'lane'), ...this.#fences]) {
      this.plan.addLayer(new Polygon(shape.outline, { ...style(shape), pane: 'plan', interactive: false }));
    }
    this.bounds = shapes.length > 0 ? this.plan.getBounds() : undefined;
  }

  show(traffic) {
    const drawn = traffic.filter((shape) => shape.outline.length > 0);
    const scale = metresPerPixel(this.map);
    this.shapes.show(drawn.map((shape, i) => ({ ...shape, id: `${shape.kind} ${shape.kind === 'vehicle' ? shape.id : i}` })));
    const vehicles = drawn.filter((shape) => shape.kind === 'vehicle').map(({ id, outline, facts }) => {
      const stopped = facts.drivingAllowed === false;
      const text = stopped ? `${id} must stop` : id;
      // Behind it, since its zone lies ahead.
      const behind = (facts.heading ?? 0) + 180;
      return { id: `vehicle ${id}`, at: step(middle(outline), behind, 4 + reach(text, behind) * scale), tone: stopped ? 'bad' : 'good', text };
    });
    const fences = this.#fences.map(({ id, outline, facts }, i) => (
      { id: `fence ${i}`, at: middle(outline), tone: 'warn', shape: 'info', text: facts.kind ? `${id}: ${facts.kind}` : id }
    ));
    this.labels.show([...vehicles.sort((a, b) => (b.tone === 'bad') - (a.tone === 'bad')), ...fences].slice(0, LABELLED));
  }
}
