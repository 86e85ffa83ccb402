// Polls the station, and hands each answer to the panels.
import { showBrake } from '../live/brake.js';
import { showCondition } from '../live/condition.js';
import { showEvents } from '../live/events.js';
import { showSender } from '../live/sender.js';
import { showSenders } from '../live/senders.js';
import { showStop } from '../live/stop.js';
import { showTraffic } from '../live/traffic.js';
import { showTrust } from '../live/trust.js';
import { showMap } from '../map/map.js';
import { showParts } from '../pipeline/parts.js';
import { showShadows } from '../pipeline/shadows.js';
import '../pipeline/upload.js';
import { refreshSettings } from '../settings/settings.js';
import { askForToken, takeTokenFromAddress } from './access.js';
import { answered, isLost, refused } from './connection.js';
import { fill, find } from './dom.js';
import { Refusal, read, repeat } from './station.js';
import { capital } from './words.js';

const PAGES = ['live', 'pipeline', 'settings'];
const PANELS = [showStop, showBrake, showTraffic, showSenders, showSender, showTrust, showCondition, showMap];

let page;
let lastEvent;
let station;
let asked = false;

function turnPage() {
  takeTokenFromAddress();
  page = PAGES.find((name) => location.hash === `#${name}`) ?? PAGES[0];
  for (const name of PAGES) {
    find(`#${name}-page`).hidden = name !== page;
    find(`nav a[href="#${name}"]`).ariaCurrent = name === page;
  }
  pollStatus().catch(console.debug);
  if (page === 'settings') refreshSettings().catch(console.debug);
}

async function pollLive() {
  const live = await read('live', 3000).catch((error) => {
    if (error instanceof Refusal) refused(error.message);
    if (error.needsToken && !asked) askForToken('From another machine, even looking needs the token.');
    asked ||= error.needsToken;
    throw error;
  });
  // It may be another run of the station, with other numbers for its events and its ground.
  const resumed = isLost();
  PANELS.forEach((show) => show(live, resumed));
  fill(find('#caption'), live.caption);
  find('#caption').hidden = !live.caption;
  answered(live);
  if (resumed || live.lastEvent !== lastEvent) {
    showEvents((await read('events', 3000)).events);
    lastEvent = live.lastEvent;
  }
  if (resumed) station = undefined;
}

async function pollStatus() {
  if (station !== undefined && page !== 'pipeline') return;
  const [status, { bundles }] = await Promise.all([read('status'), read('bundles')]);
  station = status.station;
  fill(find('#identity'), `${capital(status.feature)} · ${station}`);
  document.title = `${capital(status.feature)} ${station} · Wayguard`;
  showParts(status, bundles);
  showShadows(bundles);
}

addEventListener('hashchange', turnPage);
turnPage();
repeat(150, pollLive);
repeat(1000, pollStatus);
repeat(3000, async () => page === 'settings' && refreshSettings());
