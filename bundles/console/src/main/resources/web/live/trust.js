// The trust index, its four indices, and the parts of the one that is chosen or weakest.
import { badge, el, fill, find } from '../js/dom.js';
import { fixed, spaced } from '../js/words.js';
import { Chart, History } from './chart.js';
import { showGauges } from './gauges.js';

const INDICES = { ego: 'Own', mio: 'Leader', environment: 'Environment', forwardPartner: 'Partner' };
const KEYS = Object.keys(INDICES);

const card = find('#trust');
const history = new History();
const chart = new Chart(
  find('.chart', card),
  [{ name: 'total', tone: 'info', line: 'solid' }, { name: 'index', tone: 'neutral', line: 'dashed' }],
  () => [0, 1],
);
let picked;

/** An honest leader has over 0.8, and one that the radar contradicts under 0.65. */
function tone(value) {
  if (value == null) return 'neutral';
  if (value < 0.65) return value < 0.4 ? 'bad' : 'warn';
  return 'good';
}

export function showTrust({ trust, time }) {
  card.hidden = !trust;
  if (!trust) return;
  history.add(time, trust.total, ...KEYS.map((key) => trust[key]));
  const doubtful = KEYS.filter((key) => ['warn', 'bad'].includes(tone(trust[key]))).sort((a, b) => trust[a] - trust[b]);
  const key = picked ?? doubtful[0] ?? (trust.mio == null ? 'ego' : 'mio');
  fill(
    find('.aside', card),
    trust.total != null && badge(tone(trust.total), `${fixed(trust.total, 2)} · headway ${fixed(trust.headway, 1, 's')}`),
  );
  showGauges(
    find('.indices', card),
    KEYS.map((one) => ({ key: one, name: INDICES[one], text: fixed(trust[one], 2), share: trust[one], tone: tone(trust[one]) })),
    key,
    (one) => (picked = one === picked ? undefined : one),
  );
  fill(find('.why', card), trust.time ? explanation(trust, key) : el('p.muted', 'Trust needs the position of this vehicle, and there is none.'));
  const column = 2 + KEYS.indexOf(key);
  const leader = key === 'mio' && trust.mioStation != null ? `, station ${trust.mioStation}` : '';
  chart.draw(INDICES[key] + leader, history.rows.map((row) => [row[0], row[1], row[column]]), time);
}

function explanation(trust, key) {
  const parts = Object.entries(trust.parts?.[key] ?? {}).filter(([, value]) => typeof value === 'number');
  const weakFirst = (part) => Number(tone(part[1]) === 'good');
  const words = parts.sort((a, b) => weakFirst(a) - weakFirst(b)).map(([name, value], i) => [
    i > 0 && ' · ',
    el(tone(value) === 'good' ? 'span.muted' : 'strong', `${spaced(name)} ${fixed(value, 2)}`.replaceAll(' ', '\u00a0')),
  ]);
  return [
    el('p', parts.length > 0 ? words : el('span.muted', 'Nothing is known of this index.')),
    (trust.notes ?? []).map((note) => el('p', note)),
  ];
}
