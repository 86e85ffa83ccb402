// Sends a signed jar, to be swapped in or run in the shadow.
import { act } from '../js/actions.js';
import { fill, find, notice } from '../js/dom.js';

const MAX_BYTES = 32 * 2 ** 20;

const input = find('#jar');
const place = find('#bundle-outcome');
const buttons = [find('#swap'), find('#shadow')];

const enable = (enabled) => buttons.forEach((one) => (one.disabled = !enabled));

async function send(verb) {
  const [jar] = input.files;
  const failure = `${jar.name} is not taken`;
  if (jar.size > MAX_BYTES) return fill(place, notice('bad', `${failure}: it is larger than 32 MiB`));
  enable(false);
  fill(place, notice('info', `Checking and rehearsing ${jar.name}…`));
  if (await act(`bundles/${verb}`, jar, { failure, place })) input.value = '';
  return enable(input.files.length > 0);
}

input.onchange = () => enable(input.files.length > 0);
buttons.forEach((one) => (one.onclick = () => send(one.id)));
