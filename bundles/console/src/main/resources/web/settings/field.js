// One setting as a row of a form, made from its Metatype description.
import { button, el, fill } from '../js/dom.js';

/** A password that is set comes as stars, which must never be sent back. */
const shown = (setting) => (setting.type === 'password' ? '' : setting.value);

export const isSet = (setting) => setting.value !== setting.default;

function control(setting) {
  if (setting.choices.length > 0 && !setting.list) return el('select', setting.choices.map((choice) => new Option(choice, choice)));
  const input = Object.assign(el('input'), { spellcheck: false, autocapitalize: 'off' });
  if (setting.type === 'password') return Object.assign(input, { type: 'password', autocomplete: 'new-password' });
  if (setting.list || setting.type === 'text') return input;
  return Object.assign(input, {
    type: 'number',
    required: true,
    step: setting.type === 'number' ? 'any' : 1,
    min: setting.min ?? '',
    max: setting.max ?? '',
  });
}

function hint(setting) {
  if (setting.type === 'password') return 'Never shown';
  const range = setting.list || setting.type.endsWith('number') ? setting.range.replace(/^a (whole )?number /, '') : '';
  const text = [range, `default ${setting.default || 'empty'}`].filter(Boolean).join('; ');
  return text[0].toUpperCase() + text.slice(1);
}

/** `edits` maps a name to its new text, or to null for its default; `edited` is told of each change. */
export function field(setting, label, edits, edited) {
  const input = Object.assign(control(setting), { id: `setting:${setting.name}` });
  const mark = el('span');
  const reset = button('button', 'Reset', () => {
    edits.set(setting.name, null);
    edited();
  });
  const node = el(
    'div.field-row',
    el('div', Object.assign(el('label', label), { htmlFor: input.id }), mark, el('p', setting.description)),
    el('div', input, el('div.hint', el('span', hint(setting)), reset)),
  );
  let current = setting;
  input.oninput = () => {
    if (input.value === shown(current)) edits.delete(setting.name);
    else edits.set(setting.name, input.value);
    edited();
  };
  node.show = (latest) => {
    current = latest;
    const edit = edits.has(setting.name);
    const value = edit ? edits.get(setting.name) ?? setting.default : shown(current);
    if (input.value !== value) input.value = value;
    if (setting.type === 'password') input.placeholder = isSet(current) && !edit ? 'Set' : 'Not set';
    node.classList.toggle('edited', edit);
    reset.hidden = !isSet(current) || edits.get(setting.name) === null;
    fill(mark, edit ? el('span.tag.info', 'not applied') : isSet(current) && el('span.tag', 'changed'));
  };
  return node;
}
