// The last minute of a few series. Each has a line of its own kind, so colour is not needed.
import uPlot from '../lib/uplot/uPlot.esm.js';
import { colour, el, fill } from '../js/dom.js';

const WINDOW = 60;
const KEYS_HEIGHT = 16;
const DASHES = { solid: [], dashed: [6, 4], dotted: [2, 3], points: [] };

/** Rows of a time and some values, which forgets what has left the window. */
export class History {
  rows = [];

  add(time, ...values) {
    const last = this.rows.at(-1)?.[0];
    if (time === last) return;
    if (time < last) this.rows = []; // The station's clock was set back.
    else if (time - last > 3) this.rows.push([(time + last) / 2]); // A gap is not bridged.
    this.rows.push([time, ...values]);
    while (this.rows[0][0] < time - WINDOW) this.rows.shift();
  }
}

export class Chart {
  #plot;
  #title = el('span');

  /** A series is `{name, tone, line}`, and `range(least, most)` gives the axis for the data. */
  constructor(place, series, range) {
    const keys = series.map((one) => el(`span.series.${one.tone}.${one.line}`, one.name));
    place.append(el('div.keys', this.#title, keys));
    const axis = {
      stroke: () => colour('muted'),
      font: `11px ${getComputedStyle(place).fontFamily}`,
      grid: { stroke: () => colour('grid'), width: 1 },
      ticks: { show: false },
      gap: 3,
    };
    this.#plot = new uPlot({
      width: 200,
      height: 80,
      padding: [7, 12, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { time: false, range: () => [-WINDOW, 0] }, y: { range: (_, least, most) => range(least, most) } },
      axes: [
        { ...axis, size: 17, splits: () => [-60, -45, -30, -15, 0], values: (_, at) => at.map((s) => (s ? `−${-s} s` : 'now')) },
        { ...axis, size: 32, space: 20, values: (_, at) => at.map((value) => (value >= 1000 ? `${value / 1000}k` : value)) },
      ],
      series: [{}, ...series.map(style)],
    }, [[], ...series.map(() => [])], place);
    new ResizeObserver(() => {
      if (place.clientWidth > 0) this.#plot.setSize({ width: place.clientWidth, height: place.clientHeight - KEYS_HEIGHT });
    }).observe(place);
  }

  /** Draws rows of a time and a value for each series. */
  draw(title, rows, now) {
    fill(this.#title, title);
    this.#plot.setData(this.#plot.series.map((_, i) => rows.map((row) => (i ? row[i] ?? null : row[0] - now))));
  }
}

function style({ tone, line }) {
  const stroke = () => colour(tone === 'info' ? 'accent' : tone);
  return line === 'points'
    ? { stroke, paths: () => null, points: { show: true, size: 5, fill: stroke } }
    : { stroke, width: line === 'solid' ? 2 : 1.5, dash: DASHES[line].map((px) => px * devicePixelRatio), points: { show: false } };
}
