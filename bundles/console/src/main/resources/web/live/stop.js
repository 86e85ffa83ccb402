// The stop button. It asks nothing, and is there whenever the station has something to stop.
import { act, closeDialogs } from '../js/actions.js';
import { fill, find } from '../js/dom.js';

/** After this the operator must know to stop the vehicle some other way. */
const PATIENCE = 2000;

const button = find('#stop');

export function stop(vehicle) {
  closeDialogs();
  act('stop', { vehicle }, { failure: 'STOP NOT CONFIRMED', patience: PATIENCE });
}

export function showStop(live) {
  button.hidden = !live.brake && !live.traffic;
  fill(find('span', button), live.traffic ? 'STOP ALL' : 'STOP');
}

button.onclick = () => stop();
