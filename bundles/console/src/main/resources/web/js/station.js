// The station's routes, and the token that goes with each request.

const KEY = 'wayguard.token';
const READ_PATIENCE = 10_000;

/** The token lasts as long as this tab, and is never sent anywhere but in a header. */
export const token = {
  get: () => sessionStorage.getItem(KEY),
  set: (text) => sessionStorage.setItem(KEY, text),
  clear: () => sessionStorage.removeItem(KEY),
};

/** The station has answered, and said no. */
export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.needsToken = status === 401;
  }
}

async function request(path, options, patience) {
  const headers = token.get() ? { Authorization: `Bearer ${token.get()}` } : {};
  const response = await fetch(`api/${path}`, { ...options, headers, signal: AbortSignal.timeout(patience) });
  if (response.ok) return response.json();
  const answer = await response.json().catch(() => ({}));
  throw new Refusal(response.status, answer.error ?? `the station answered ${response.status}`);
}

export const read = (path, patience = READ_PATIENCE) => request(path, {}, patience);

/** Changes the station. The body is a file, or an object that goes as JSON. */
export function post(path, body = {}, patience = 120_000) {
  return request(path, { method: 'POST', body: body instanceof Blob ? body : JSON.stringify(body) }, patience);
}

/** Runs a task again and again, with a pause after each run, so that requests never pile up. */
export async function repeat(pause, task) {
  for (;;) {
    // The connection's state is shown from the age of the last good answer, whatever went wrong.
    await task().catch((error) => {
      if (!(error instanceof Refusal)) console.debug(error);
    });
    await new Promise((resume) => setTimeout(resume, pause));
  }
}
