// What the brake does and why, in its panel and in the bar.
import { act, confirmed } from '../js/actions.js';
import { badge, el, fill, find } from '../js/dom.js';
import { capital, spaced } from '../js/words.js';

const card = find('#brake');
const pill = find('#brake-pill');
const arm = find('#arm');

export function showBrake(live) {
  card.hidden = !live.brake;
  pill.hidden = card.hidden;
  if (card.hidden) return;
  const { released, state, level, mode, reasons, checklist } = live.brake;
  const easing = released && level > 0;
  const tone = (easing && 'warn') || (released ? 'good' : 'bad');
  fill(pill, badge(tone, capital(state)));
  fill(find('.aside', card), mode);
  fill(find('.state', card), badge(tone, easing ? `Slowing, ${level} %` : capital(state)));
  arm.hidden = released;
  const failing = Object.keys(checklist).filter((item) => !checklist[item]);
  const passed = Object.keys(checklist).length - failing.length;
  fill(
    find('.why', card),
    el('div.tags', reasons.map((reason) => el(`span.tag.${tone}`, reason))),
    released
      ? reasons.length === 0 && el('p.muted', 'Nothing stands against driving.')
      : el('div.checklist', badge('good', `${passed} of ${passed + failing.length} checks pass`), failing.map((item) => badge('bad', spaced(item)))),
  );
}

arm.onclick = () => confirmed(
  'Release the brake?',
  'The vehicle may move as soon as it is released. Make sure that nobody is in its way.',
  'Release',
  () => act('arm', {}, { failure: 'The brake is not released' }),
);
