// All settings by their PID, with a form for the chosen one. A change applies whole or not at all.
import { act, confirmed } from '../js/actions.js';
import { button, el, fill, find, keyed } from '../js/dom.js';
import { read } from '../js/station.js';
import { field, isSet } from './field.js';

/** The station lists a factory under this name, which stands for an instance that is yet to be made. */
const TEMPLATE = '~NAME';

const form = find('#form');
const search = find('#search');
const place = find('#settings-outcome');
const edits = new Map();
const naming = nameField();
let settings = [];
let chosen;

const pidOf = (name) => name.slice(0, name.lastIndexOf('.'));
const isTemplate = (pid) => pid.endsWith(TEMPLATE);

export async function refreshSettings() {
  ({ settings } = await read('settings'));
  show();
}

function heading(pid, title) {
  if (isTemplate(pid)) return `New: ${title}`;
  return pid.includes('~') ? `${title} ${pid.split('~')[1]}` : title;
}

function show() {
  const groups = new Map();
  settings.forEach((one) => groups.set(pidOf(one.name), [...groups.get(pidOf(one.name)) ?? [], one]));
  if (!groups.has(chosen)) [chosen] = groups.keys();
  const sought = search.value.trim().toLowerCase();
  keyed(find('#groups'), [...groups], ([pid]) => pid, ([pid]) => button('button.row', '', () => open(pid)), (node, [pid, members]) => {
    const changed = members.filter(isSet).length;
    node.ariaCurrent = !sought && pid === chosen;
    fill(node, el('span.grow', heading(pid, members[0].title), el('small.code', pid)), changed > 0 && el('span.tag', `${changed} changed`));
  });
  const matches = (one) => !isTemplate(pidOf(one.name)) && `${one.name} ${one.description}`.toLowerCase().includes(sought);
  const listed = sought ? settings.filter(matches) : groups.get(chosen) ?? [];
  const creating = !sought && isTemplate(chosen ?? '');
  fill(find('.title', form), sought ? 'Settings found' : listed[0] && heading(chosen, listed[0].title));
  fill(find('.aside', form), !sought && el('span.code', chosen));
  find('#remove').hidden = Boolean(sought) || creating || !chosen?.includes('~');
  keyed(
    find('#fields'),
    creating ? [null, ...listed] : listed,
    (one) => `${Boolean(sought)} ${one?.name}`,
    (one) => (one ? field(one, sought ? one.name : one.name.slice(chosen.length + 1), edits, edited) : naming),
    (node, one) => node.show?.(one),
  );
  find('#discard').disabled = edits.size === 0;
  find('#apply').disabled = edits.size === 0 && !creating;
  fill(find('#apply'), creating ? 'Create' : `Apply${edits.size > 1 ? ` ${edits.size} changes` : ''}`);
}

function edited() {
  fill(place);
  show();
}

/** Edits last across PIDs, so that several change at once; those of an unmade instance do not. */
function open(pid) {
  [...edits.keys()].filter((name) => isTemplate(pidOf(name)) && pidOf(name) !== pid).forEach((name) => edits.delete(name));
  chosen = pid;
  search.value = '';
  find('#fields').scrollTop = 0;
  edited();
}

function nameField() {
  const input = Object.assign(el('input'), { id: 'instance', required: true, pattern: '[\\w\\-]{1,64}', spellcheck: false });
  const label = Object.assign(el('label', 'Name'), { htmlFor: input.id });
  return el('div.field-row', el('div', label, el('p', 'Up to 64 letters, digits, - and _')), el('div', input));
}

async function change(path, body, success) {
  const made = await act(path, body, { failure: 'Nothing is changed', success, place });
  if (made) {
    edits.clear();
    await refreshSettings();
  }
  return made;
}

form.onsubmit = async (event) => {
  event.preventDefault();
  const instance = naming.isConnected && chosen.replace(TEMPLATE, `~${find('input', naming).value}`);
  const entries = [...edits].filter(([name]) => instance || !isTemplate(pidOf(name)));
  if (instance && !entries.some(([name]) => pidOf(name) === chosen)) {
    // An instance exists through its values, so one with none but defaults states one of those.
    const first = settings.find((one) => pidOf(one.name) === chosen && one.default !== '');
    if (first) entries.push([first.name, first.default]);
  }
  const named = entries.map(([name, value]) => [instance ? name.replace(chosen, instance) : name, value]);
  const body = {
    set: Object.fromEntries(named.filter(([, value]) => value !== null)),
    default: named.filter(([, value]) => value === null).map(([name]) => name),
  };
  if (await change('settings', body, 'Applied and stored.') && instance) {
    chosen = instance;
    find('input', naming).value = '';
    show();
  }
};

search.oninput = show;
find('#discard').onclick = () => {
  edits.clear();
  edited();
};
find('#undo').onclick = () => confirmed(
  'Undo the last change of settings?',
  'The stored settings go back to their revision before the last, whoever made the change.',
  'Undo',
  () => change('settings/rollback', {}, 'The revision before the last is back.'),
);
find('#remove').onclick = () => {
  const pid = chosen;
  confirmed(`Remove ${pid}?`, 'All of its settings go.', 'Remove', () => change('settings', { default: [pid] }, `${pid} is removed.`));
};
