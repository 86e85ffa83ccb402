// One sender: its verdict with the reasons, and how far it is from where it should be.
import { badge, el, fact, fill, find } from '../js/dom.js';
import { VERDICT_TONES, capital, clock, count, fixed } from '../js/words.js';
import { Chart, History } from './chart.js';
import { chosen, isSilent } from './choice.js';

const card = find('#vehicle');
const chart = new Chart(
  find('.chart', card),
  [{ name: 'deviation', tone: 'info', line: 'solid' }, { name: 'erroneous', tone: 'bad', line: 'points' }],
  (_, most) => [0, Math.max(1, (most ?? 0) * 1.1)],
);
let histories = new Map();

export function showSender(live) {
  histories = new Map(live.vehicles.map((one) => [one.id, follow(one, live.time)]));
  const sender = chosen(live);
  card.hidden = !sender;
  if (!sender) return;
  fill(find('.title', card), `Station ${sender.station}`);
  fill(find('.aside', card), badge(VERDICT_TONES[sender.verdict], capital(sender.verdict)));
  fill(
    find('.facts', card),
    fact('Deviation', fixed(sender.deviation, 2, 'm')),
    fact('Erroneous', `${count(sender.erroneous)} of ${count(sender.messages)}`),
    live.trust && fact('Trust', fixed(sender.trust, 2)),
    fact('Signature', capital(credentials(sender))),
  );
  fill(find('.why', card), explanation(sender));
  chart.draw('Metres off its prediction', histories.get(sender.id).history.rows, live.time);
}

/** The count of erroneous messages also tells of those that came between two polls. */
function follow(sender, now) {
  const before = histories.get(sender.id) ?? { history: new History(), messages: 0, erroneous: sender.erroneous };
  if (sender.messages !== before.messages && !isSilent(sender)) {
    before.history.add(now, sender.deviation, sender.erroneous > before.erroneous ? sender.deviation ?? 0 : null);
  }
  return { history: before.history, messages: sender.messages, erroneous: sender.erroneous };
}

const credentials = (sender) => (sender.signature === 'valid' ? sender.certificate ?? 'valid' : sender.signature);

function explanation(sender) {
  const lines = (reasons, tone) => reasons.map((one) => el('p', el(`span.tag.${tone}`, one.code), ' ', one.detail));
  const earlier = sender.flag && sender.verdict !== 'erroneous'
    && [el('p.muted', `Last erroneous at ${clock(sender.flag.time)}:`), lines(sender.flag.reasons, 'neutral')];
  const plain = sender.verdict === 'approved' ? 'No check objects to its latest message.' : 'There is too little history to say.';
  return [
    sender.reasons.length > 0
      ? lines(sender.reasons, VERDICT_TONES[sender.verdict])
      : !earlier && el('p.muted', `${capital(sender.type)}. ${plain}`),
    earlier,
  ];
}
