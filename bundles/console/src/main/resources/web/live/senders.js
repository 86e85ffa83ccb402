// The list of all who are heard, the erroneous first.
import { badge, button, el, fill, find, keyed } from '../js/dom.js';
import { VERDICT_TONES, capital, count, duration, speed } from '../js/words.js';
import { choose, chosen, isSilent } from './choice.js';

/** More are on the map. */
const LISTED = 100;

const card = find('#vehicles');

// By whether it was ever flagged, so that rows do not jump about while a verdict wavers.
const order = (a, b) => (b.erroneous > 0) - (a.erroneous > 0) || a.station - b.station || a.id.localeCompare(b.id);

export function showSenders(live) {
  const current = chosen(live);
  const erroneous = live.vehicles.filter((one) => one.verdict === 'erroneous').length;
  fill(
    find('.aside', card),
    `${live.crowded ? 'the first ' : ''}${count(live.vehicles.length)} heard`,
    erroneous > 0 && `, ${count(erroneous)} erroneous`,
  );
  const listed = [...live.vehicles].sort(order).slice(0, LISTED);
  keyed(find('.rows', card), listed, (one) => one.id, (one) => button('button.row', '', () => choose(one.id)), (row, one) => {
    row.ariaCurrent = one === current;
    row.classList.toggle('silent', isSilent(one));
    fill(
      row,
      badge(VERDICT_TONES[one.verdict], capital(one.verdict)),
      el('span.grow', String(one.station), one.certificate !== 'trusted' && el('span.muted', ' untrusted')),
      el('span.muted', isSilent(one) ? `silent ${duration(one.age)}` : speed(one.speed)),
    );
  });
}
