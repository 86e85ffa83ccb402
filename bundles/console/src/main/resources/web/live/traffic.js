// The vehicles that traffic control supervises.
import { act, confirmed } from '../js/actions.js';
import { badge, button, el, fill, find, keyed } from '../js/dom.js';
import { speed } from '../js/words.js';
import { stop } from './stop.js';

const card = find('#traffic');

const isHeld = (vehicle) => vehicle.facts.reasons?.includes('operator-stop') ?? false;

function resume(vehicle) {
  confirmed(
    vehicle ? `Lift the stop of ${vehicle}?` : 'Lift every stop?',
    'Driving is allowed again wherever nothing else stands against it.',
    'Resume',
    () => act('resume', { vehicle }, { failure: 'The stop is not lifted' }),
  );
}

export function showTraffic({ traffic }) {
  card.hidden = !traffic;
  if (!traffic) return;
  const vehicles = traffic
    .filter((shape) => shape.kind === 'vehicle' && shape.facts.drivingAllowed != null)
    .sort((a, b) => a.id.localeCompare(b.id, 'en', { numeric: true }));
  const allowed = vehicles.filter((one) => one.facts.drivingAllowed).length;
  fill(find('.aside', card), vehicles.length > 0 && `${allowed} of ${vehicles.length} may drive`);
  keyed(find('.rows', card), vehicles, (one) => one.id, row, (node, one) => {
    const { drivingAllowed, reasons = [], cause = [] } = one.facts;
    fill(node.children[0], drivingAllowed ? badge('good', 'May drive') : badge('bad', 'Must stop'));
    fill(node.children[2], one.facts.speed != null && speed(one.facts.speed));
    node.children[3].hidden = isHeld(one);
    node.children[4].hidden = !isHeld(one);
    fill(node.children[5], reasons.map((reason) => el('span.tag.bad', reason)), cause.length > 0 && el('span.muted', cause.join(', ')));
  });
  find('#resume').hidden = vehicles.length > 0 && !vehicles.some(isHeld);
}

const row = ({ id }) => el(
  'div.row',
  el('span.state'),
  el('span.grow', id),
  el('span.muted'),
  button('button.small', 'Stop', () => stop(id)),
  button('button.small', 'Resume…', () => resume(id)),
  el('div.tags'),
);

find('#resume').onclick = () => resume();
