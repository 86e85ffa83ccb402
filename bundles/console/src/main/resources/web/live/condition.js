// The fault monitor: each T-statistic against its thresholds.
import { badge, el, fill, find } from '../js/dom.js';
import { ABSENT, count, fixed } from '../js/words.js';
import { Chart, History } from './chart.js';
import { showGauges } from './gauges.js';

const STATES = {
  ok: ['good', 'Normal', 'The vehicle vibrates as its model predicts.'],
  minor: ['warn', 'Minor fault', 'Check at the next inspection.'],
  major: ['bad', 'Major fault', 'The vehicle must brake.'],
  unknown: ['neutral', 'Unknown', 'There is no T-statistic just now.'],
};

const card = find('#condition');
const history = new History();
const chart = new Chart(
  find('.chart', card),
  [
    { name: 'T', tone: 'info', line: 'solid' },
    { name: 'minor', tone: 'warn', line: 'dotted' },
    { name: 'major', tone: 'bad', line: 'dashed' },
  ],
  (least, most) => [Math.min(0, least ?? 0), (most ?? 1) * 1.15],
);
let picked = 'all';

const figure = (value) => (Math.abs(value) >= 100 ? count(value) : fixed(value, 1));

export function showCondition({ condition, time }) {
  card.hidden = !condition;
  if (!condition) return;
  const { t, minor, major } = condition;
  history.add(time, t);
  const subsets = [...new Set([...Object.keys(t), ...Object.keys(major)])];
  const key = subsets.includes(picked) ? picked : 'all';
  const [tone, state, advice] = STATES[condition.status];
  fill(find('.aside', card), badge(tone, state));
  showGauges(
    find('.indices', card),
    subsets.map((one) => ({
      key: one,
      name: one,
      text: t[one] == null ? ABSENT : figure(t[one]),
      share: Math.max(0, t[one] / major[one]) || 0,
      tone: toneOf(t[one], minor[one], major[one]),
    })),
    key,
    (one) => (picked = one),
  );
  const faulty = condition.status === 'minor' || condition.status === 'major';
  fill(
    find('.why', card),
    el(faulty ? 'p' : 'p.muted', condition.reason && [el(`span.tag.${tone}`, condition.reason), ' '], advice,
      faulty && condition.sensor && [' The sensor ', el('strong', condition.sensor), ' deviates most.']),
    major[key] != null && el('p.muted', `Minor above ${figure(minor[key])}, major above ${figure(major[key])}.`),
  );
  const rows = [[time - 60, {}], ...history.rows];
  chart.draw(`T-statistic of ${key}`, rows.map(([at, values]) => [at, values?.[key], minor[key], major[key]]), time);
}

function toneOf(value, minor, major) {
  if (value == null) return 'neutral';
  if (value > major) return 'bad';
  return value > minor ? 'warn' : 'good';
}
