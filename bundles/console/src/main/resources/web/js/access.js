// Whether this tab may change the station, and the dialog that asks for the token.
import { badge, fill, find, notice } from './dom.js';
import { post, token } from './station.js';

const pill = find('#access');
const dialog = find('#unlock');
const input = find('input', dialog);

function show() {
  fill(pill, token.get() ? badge('neutral', 'In control', 'unlock') : badge('warn', 'View only', 'lock'));
  pill.title = token.get() ? 'Forget the token' : 'Enter the token';
}

/** Forgets a token that the station has refused, and asks for the right one. */
export function askForToken(refusal) {
  token.clear();
  show();
  fill(find('.refusal', dialog), refusal && notice('bad', refusal));
  dialog.show();
}

async function unlock(text) {
  const offer = text.trim().replace(/^.*#token=/, '');
  const wrong = () => askForToken('That is not the token of this station.');
  if (!/^[\w-]+$/.test(offer)) return wrong();
  token.set(offer);
  try {
    await post('token');
  } catch (error) {
    if (error.needsToken) return wrong();
  }
  dialog.close();
  return show();
}

/** Takes the token out of a link, so that it is neither on the screen nor in a bookmark. */
export function takeTokenFromAddress() {
  const link = location.hash;
  if (link.startsWith('#token=')) {
    history.replaceState(null, '', '#live');
    unlock(link);
  }
}

pill.onclick = () => {
  if (!token.get()) return askForToken();
  token.clear();
  return show();
};
find('.cancel', dialog).onclick = () => dialog.close();
find('form', dialog).onsubmit = (event) => {
  event.preventDefault();
  unlock(input.value);
  input.value = '';
};
show();
