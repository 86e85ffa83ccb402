// The station's totals, and each part with its bundle, rate and latency.
import { act, confirmed } from '../js/actions.js';
import { badge, button, el, fact, fill, find, keyed } from '../js/dom.js';
import { ABSENT, bundleName, capital, count, duration, latency } from '../js/words.js';

/** Rates are taken over about this many seconds. */
const SPAN = 3;

let earlier = [];

export function showParts(status, bundles) {
  earlier = [...earlier.filter(({ uptime }) => uptime < status.uptime && uptime > status.uptime - SPAN - 1), status];
  const before = earlier[0];
  const rate = (now, then) => (before !== status && now >= then ? (now - then) / (status.uptime - before.uptime) : null);
  const trouble = (value) => (value > 0 ? badge('warn', count(value)) : '0');
  fill(
    find('#totals'),
    fact('Frames a second', count(rate(status.received, before.received))),
    fact('Judged', count(status.judged)),
    fact('Dropped', trouble(status.dropped)),
    fact('Bundle failures', trouble(status.partFailures)),
    fact('Tracks', count(status.tracks)),
    fact('Running for', duration(status.uptime)),
  );
  const keyOf = (part) => `${part.kind} ${part.name} ${part.bundle}`;
  keyed(find('#parts'), status.parts, keyOf, row, (node, part) => {
    const bundle = bundles.find((one) => one.name === part.bundle && ['deciding', 'probation'].includes(one.state));
    const uploaded = bundle && bundle.source !== 'distribution';
    const [, , version, state, calls, median, p99, actions] = node.children;
    fill(version, part.version, uploaded && el('small.code', bundle.source));
    fill(state, bundle ? standing(bundle) : ABSENT);
    fill(calls, count(rate(part.calls, before.parts.find((one) => keyOf(one) === keyOf(part))?.calls)));
    fill(median, latency(part.median));
    fill(p99, latency(part.p99));
    actions.firstChild.hidden = !uploaded;
  });
}

function standing({ state, probation }) {
  if (!probation) return badge('good', capital(state));
  const left = [probation.seconds > 0 && duration(probation.seconds), probation.frames > 0 && `${count(probation.frames)} frames`];
  return [badge('warn', 'Probation'), el('small', left.filter(Boolean).join(', '))];
}

const row = (part) => el(
  'tr',
  el('td', el('strong', part.name), el('small', part.kind)),
  el('td.muted', bundleName(part.bundle)),
  el('td'),
  el('td'),
  el('td.number'),
  el('td.number'),
  el('td.number'),
  el('td', button('button.small', 'Roll back…', () => rollBack(part.bundle))),
);

const rollBack = (name) => confirmed(
  `Roll ${bundleName(name)} back?`,
  'The version before this one takes over between two messages. A bundle that has none is removed.',
  'Roll back',
  () => act('bundles/rollback', { name }, { failure: 'Not rolled back', place: find('#bundle-outcome') }),
);
