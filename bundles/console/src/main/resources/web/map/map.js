// The live map. It has no tiles: a grid in metres stands for the ground.
import { Map as LeafletMap } from '../lib/leaflet/leaflet-src.esm.js';
import { badge, el, fill, find } from '../js/dom.js';
import { Air } from './air.js';
import { Camera } from './camera.js';
import { Ground } from './ground.js';
import { metresPerPixel } from './plane.js';

const GRID_STEPS = [1, 2, 5].flatMap((digit) => [1, 10, 100, 1e3, 1e4, 1e5].map((power) => digit * power)).sort((a, b) => a - b);
const LEAST_GRID_PIXELS = 40;

const place = find('#map');
const map = new LeafletMap(place, {
  preferCanvas: true,
  attributionControl: false,
  zoomAnimation: false,
  zoomSnap: 0.25,
  minZoom: 6,
  maxZoom: 23,
  trackResize: false,
}).setView([0, 0], 18);
const ground = new Ground(map);
const air = new Air(map);
const camera = new Camera(map);
const gridNote = el('span');
let gridOrigin = map.getCenter();

function drawGrid() {
  if (gridOrigin.distanceTo(map.getCenter()) > 2000) gridOrigin = map.getCenter();
  const scale = metresPerPixel(map);
  const metres = GRID_STEPS.find((one) => one / scale >= LEAST_GRID_PIXELS) ?? GRID_STEPS.at(-1);
  const { x, y } = map.latLngToContainerPoint(gridOrigin);
  place.style.backgroundSize = `${metres / scale}px ${metres / scale}px`;
  place.style.backgroundPosition = `${x}px ${y}px`;
  fill(gridNote, `Grid ${metres < 1000 ? `${metres} m` : `${metres / 1000} km`}, north up`);
}

const keys = {
  verdicts: [badge('good', 'Approved'), badge('neutral', 'Neutral'), badge('bad', 'Erroneous')],
  zone: [el('span.key.good', 'Zone clear'), el('span.key.bad', 'Must stop')],
  field: [el('span.key.field', 'Sensor field, objects')],
};

export function showMap(live, resumed) {
  ground.follow(live.groundRevision, resumed);
  if (place.clientWidth === 0) return;
  if (map.getSize().x !== place.clientWidth || map.getSize().y !== place.clientHeight) map.invalidateSize({ animate: false });
  const traffic = live.traffic ?? [];
  const vehicles = Air.vehicles(live);
  const heard = [...vehicles.filter((one) => !one.silent).map((one) => one.at), ...live.hazards.map((one) => one.position).filter(Boolean)];
  const supervised = traffic.filter((shape) => shape.kind === 'vehicle' || shape.kind === 'zone').flatMap((shape) => shape.outline);
  camera.frame(live.ego?.position, heard, supervised.length + heard.length > 0 ? supervised : traffic.flatMap((shape) => shape.outline), ground.bounds);
  ground.show(traffic);
  air.show(vehicles, live.hazards);
  find('#map-empty').hidden = vehicles.length + heard.length + traffic.length > 0 || Boolean(ground.bounds);
  find('#whole-ground').hidden = !ground.bounds;
  keys.zone.forEach((key) => (key.hidden = !traffic.some((shape) => shape.kind === 'zone')));
  keys.field.forEach((key) => (key.hidden = !traffic.some((shape) => shape.kind === 'field' || shape.kind === 'object')));
}

find('#legend').append(...Object.values(keys).flat(), gridNote);
find('#whole-ground').onclick = () => camera.survey(ground.bounds);
map.on('move zoom', drawGrid);
drawGrid();
