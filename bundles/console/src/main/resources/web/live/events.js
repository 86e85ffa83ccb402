// What has happened, the newest first.
import { el, find, keyed, notice } from '../js/dom.js';
import { clock } from '../js/words.js';

const TONES = { info: 'info', warning: 'warn', alarm: 'bad' };

export function showEvents(events) {
  keyed(
    find('#events .rows'),
    events,
    (event) => `${event.number} ${event.time}`,
    (event) => el('div.row', notice(TONES[event.level], event.text), el('time', clock(event.time))),
  );
}
