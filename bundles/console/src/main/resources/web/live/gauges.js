// A row of figures with bars, of which the user picks one to look into.
import { button, el, fill, icon, keyed } from '../js/dom.js';

/** An item is `{key, name, text, share, tone}`; one that is not good also gets its tone's shape. */
export function showGauges(place, items, chosen, choose) {
  keyed(place, items, (item) => item.key, (item) => button('button.index-bar.fact', '', () => choose(item.key)), (node, item) => {
    const flagged = item.tone === 'warn' || item.tone === 'bad';
    node.className = `index-bar fact ${item.tone}`;
    node.title = item.name;
    node.ariaPressed = item.key === chosen;
    node.style.setProperty('--share', Math.min(1, item.share ?? 0));
    fill(node, el('small', item.name), el('strong', item.text, flagged && icon(item.tone)), el('span.gauge'));
  });
}
