// Says whether what is on the screen is current. It goes by the age of the last answer alone.
import { badge, fill, find } from './dom.js';
import { duration } from './words.js';

/** Several polls, and far less than an operator takes to act on an old picture. */
const LOST_MILLIS = 1500;

const pill = find('#connection');
const alarm = find('#alarm');
let heard = performance.now();
let ever = false;
let stalled = false;
let trouble = '';

export function answered(live) {
  heard = performance.now();
  ever = true;
  stalled = live.stalled;
  trouble = '';
  show();
}

/** The station has refused to say, which is as bad as silence. */
export function refused(message) {
  trouble = ` The station says: ${message}`;
}

export const isLost = () => performance.now() - heard > LOST_MILLIS;

function show() {
  const lost = isLost();
  if (lost) {
    const age = ever ? ` What you see is ${duration((performance.now() - heard) / 1000)} old.` : '';
    fill(pill, badge('bad', 'No connection'));
    fill(find('#brake-pill'), badge('warn', 'Unknown'));
    fill(alarm, `No connection to the station.${age} Do not rely on the stop button.${trouble}`);
  } else if (stalled) {
    fill(pill, badge('bad', 'Stalled'));
    fill(alarm, 'The station answers, but has stopped judging messages.');
  } else {
    fill(pill, ever ? badge('good', 'Connected') : badge('neutral', 'Connecting'));
  }
  alarm.hidden = !lost && !stalled;
  document.body.classList.toggle('stale', !alarm.hidden);
}

setInterval(show, 200);
show();
