// Keeps the traffic in view until the user takes the map in hand.
import { LatLng, LatLngBounds, Point } from '../lib/leaflet/leaflet-src.esm.js';
import { find } from '../js/dom.js';

/** A sender that claims to be further off than any radio reaches must not pull the view away. */
const REACH = 1000;
const CLOSEST_ZOOM = 20;
const PADDING = new Point(200, 150);

export class Camera {
  #following = true;
  #placed = false;

  constructor(map) {
    this.map = map;
    map.on('dragstart dblclick', () => this.follow(false));
    for (const kind of ['wheel', 'keydown']) {
      map.getContainer().addEventListener(kind, (event) => event.key === 'Tab' || this.follow(false), { passive: true });
    }
    map.getContainer().addEventListener('touchstart', (event) => event.touches.length > 1 && this.follow(false), { passive: true });
    map.zoomControl.getContainer().addEventListener('click', () => this.follow(false), true);
    find('#follow').onclick = () => this.follow(!this.#following);
  }

  follow(following) {
    this.#following = following;
    find('#follow').ariaPressed = following;
  }

  survey(bounds) {
    this.follow(false);
    this.map.fitBounds(bounds, { padding: [30, 30] });
  }

  /** Frames the supervised points, and the heard ones that are near `own` or near most others. */
  frame(own, heard, supervised, ground) {
    if (!this.#following && this.#placed) return;
    const median = (axis) => heard.map((point) => point[axis]).sort((a, b) => a - b)[heard.length >> 1];
    const anchor = own ?? supervised[0] ?? heard.find((point) => point[0] === median(0));
    const points = [...supervised, ...heard.filter((point) => new LatLng(...anchor).distanceTo(point) < REACH)];
    const bounds = points.length > 0 ? new LatLngBounds(points) : ground;
    if (!bounds) return;
    const fitting = Math.min(CLOSEST_ZOOM, this.map.getBoundsZoom(bounds, false, PADDING));
    const zoom = this.map.getZoom();
    // It zooms in only when there is much to gain, so that it does not pump.
    this.map.setView(bounds.getCenter(), fitting < zoom || fitting > zoom + 0.5 ? fitting : zoom, { animate: false });
    this.#placed = true;
  }
}
