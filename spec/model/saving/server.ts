export const IDS = [1, 2];

/** What the server makes of the values that it is sent. */
export function asStored({
  title = '',
  note = '',
  owner = '',
  done = false,
  tags = [],
  user = {},
}) {
  return {
    title: title.trim().toUpperCase(),
    note,
    owner,
    done,
    tags: [...tags],
    user: { name: user.name ?? '' },
  };
}

/** A server that answers its requests in order, each when and how the test says. */
export class Server {
  records = new Map(
    IDS.map((id) => [
      id,
      asStored({
        title: `#${id} first`,
        note: `#${id} note`,
        user: { name: `#${id} user` },
        tags: [`#${id} a`, `#${id} b`],
      }),
    ]),
  );
  requests = [];
  /** The requests that have been answered, each with its verdict. */
  log = [];
  /** How many requests there have been. */
  count = 0;
  failures = 0;

  get(id) {
    return { id, ...structuredClone(this.records.get(id)) };
  }

  /** Resolves to the stored record, or to `{ isRefused }`. Rejects if the request fails. */
  save(id, values) {
    return new Promise((resolve, reject) => {
      this.requests.push({
        id,
        values: structuredClone(values),
        number: this.count++,
        resolve,
        reject,
      });
    });
  }

  answer(wanted) {
    const request = this.requests.shift();
    if (!request) return;
    const { id, values, resolve, reject } = request;
    // It recovers before an autosave runs out of retries.
    const verdict = wanted === 'fail' && this.failures++ >= 3 ? 'take' : wanted;
    this.log.push({ ...request, verdict });
    if (verdict === 'fail') return reject(new Error('Offline'));
    if (verdict === 'refuse') return resolve({ isRefused: true });
    const changes = Object.entries(values).map(([name, value]) => [name, value ?? undefined]);
    this.records.set(id, asStored({ ...this.records.get(id), ...Object.fromEntries(changes) }));
    resolve(this.get(id));
  }
}
