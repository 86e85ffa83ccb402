// The sender that is looked into: the user's choice while it is heard, or else the most suspect.

let picked;
let shown;

export function choose(id) {
  picked = id;
}

export function chosen(live) {
  const by = (id) => live.vehicles.find((one) => one.id === id);
  const erroneous = (one) => one?.verdict === 'erroneous' && !isSilent(one);
  const sender = by(picked)
    ?? [by(shown), ...live.vehicles].find(erroneous)
    ?? by(shown)
    ?? live.vehicles.find((one) => one.station === live.trust?.mioStation)
    ?? live.vehicles[0];
  shown = sender?.id;
  return sender;
}

/** A CAM comes at least once a second; this allows for the loss of one. */
export const isSilent = (sender) => sender.age > 2.5;
