// Asks before a change where that is wise, makes it, and says what came of it.
import { askForToken } from './access.js';
import { fill, find, notice } from './dom.js';
import { Refusal, post } from './station.js';

const GOOD_NEWS_MILLIS = 4000;

const toast = find('#toast');
const dialog = find('#confirm');
let fading;

/** Bad news stays until it is clicked away. */
function announce(tone, text) {
  fill(toast, notice(tone, text));
  toast.hidden = false;
  clearTimeout(fading);
  if (tone !== 'bad') fading = setTimeout(() => (toast.hidden = true), GOOD_NEWS_MILLIS);
}

/**
 * Posts a change, and resolves to whether it was made.
 * `failure` says what has not happened; the outcome goes into `place`, or else into a toast.
 */
export async function act(path, body, { failure, success, place, patience }) {
  const tell = place ? (tone, text) => fill(place, notice(tone, text)) : announce;
  try {
    const answer = await post(path, body, patience);
    tell('good', success ?? answer.message);
    return true;
  } catch (error) {
    if (error.needsToken) {
      if (place) fill(place);
      askForToken(`${failure}: the station refuses that without its token.`);
    } else if (error instanceof Refusal) {
      tell('bad', `${failure}: ${error.message}`);
    } else {
      tell('bad', `${failure}: the station does not answer. It may have acted all the same.`);
    }
    return false;
  }
}

/** Runs `then` if the user agrees. */
export function confirmed(question, consequence, verb, then) {
  fill(find('h2', dialog), question);
  fill(find('p', dialog), consequence);
  fill(find('.primary', dialog), verb);
  find('.primary', dialog).onclick = () => {
    dialog.close();
    then();
  };
  dialog.show();
}

export const closeDialogs = () => document.querySelectorAll('dialog[open]').forEach((open) => open.close());

toast.onclick = () => (toast.hidden = true);
find('.cancel', dialog).onclick = () => dialog.close();
addEventListener('keydown', (event) => event.key === 'Escape' && closeDialogs());
