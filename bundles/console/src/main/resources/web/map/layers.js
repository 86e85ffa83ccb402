// Keeps what is drawn in step with what the station reports.
import { DivIcon, LayerGroup, Marker } from '../lib/leaflet/leaflet-src.esm.js';
import { badge, el, fill } from '../js/dom.js';

/** A lasting layer for each item, which has an `id`. */
export class Layers {
  #known = new Map();

  constructor(map, make, update) {
    this.group = new LayerGroup().addTo(map);
    this.make = make;
    this.update = update;
  }

  show(items) {
    const next = new Map();
    for (const item of items) {
      const layer = next.get(item.id) ?? this.#known.get(item.id) ?? this.make(item).addTo(this.group);
      next.set(item.id, layer);
      this.update(layer, item);
    }
    this.#known.forEach((layer, id) => next.has(id) || this.group.removeLayer(layer));
    this.#known = next;
  }
}

/** Labels `{id, at, tone, text, shape, chosen, silent, onClick}`. Leaflet gets nodes, never text. */
export function labels(map) {
  const make = (item) => {
    const icon = new DivIcon({ html: el('span'), className: 'label', iconSize: [0, 0] });
    return new Marker(item.at, { icon, keyboard: false, interactive: Boolean(item.onClick) }).on('click', () => item.onClick());
  };
  return new Layers(map, make, (marker, item) => {
    marker.setLatLng(item.at).setZIndexOffset((item.chosen ? 2000 : 0) + (item.tone === 'bad' ? 1000 : 0));
    const node = marker.getElement();
    node.classList.toggle('chosen', Boolean(item.chosen));
    node.classList.toggle('silent', Boolean(item.silent));
    fill(node, badge(item.tone, item.text, item.shape));
  });
}
