// How each bundle in the shadow compares with the one that decides.
import { act } from '../js/actions.js';
import { badge, button, el, fact, fill, find, keyed } from '../js/dom.js';
import { bundleName, clock, count, latency } from '../js/words.js';

const EXAMPLES = 3;

export function showShadows(bundles) {
  keyed(find('#shadows'), bundles.filter((one) => one.shadow), (one) => one.name, row, (node, { name, version, source, shadow }) => {
    fill(
      node.firstChild,
      el('p', el('strong', `${bundleName(name)} ${version} `), el('span.code.muted', source)),
      el('div.facts', fact('Compared', count(shadow.compared)), fact('Disagrees on', count(shadow.disagreements)), fact('Median', latency(shadow.latency?.median))),
      shadow.failures > 0 && badge('bad', `${count(shadow.failures)} failures`),
      shadow.skipped > 0 && badge('warn', `${count(shadow.skipped)} messages skipped`),
      Object.entries(shadow.kinds).map(([kind, times]) => el('p', `${count(times)} × ${kind}`)),
      shadow.latest.slice(-EXAMPLES).map((one) => el('p.muted', `${clock(one.time)}, station ${one.station ?? 'unknown'}: ${one.detail}`)),
    );
  });
}

function row({ name }) {
  const run = (verb, failure) => () => act(`bundles/${verb}`, { name }, { failure, place: find('#bundle-outcome') });
  return el(
    'div.row',
    el('div.report'),
    el('div.buttons', button('button.dismiss', 'Dismiss', run('dismiss', 'Not dismissed')), button('button.primary', 'Promote', run('promote', 'Not promoted'))),
  );
}
