/** Reads what was spoken from Orca's log. */
import { createReadStream, statSync } from 'node:fs';
import { text as readAll } from 'node:stream/consumers';
import { until } from '../engines/until.mjs';

/** Nothing signals that Orca has no more to say, so a log that rests this long stands for it. */
const QUIET = Number(process.env.ORCA_QUIET ?? 1000);

/** With no sound card speech takes no time. This is near Orca's default rate. */
const SECONDS_PER_CHARACTER = 0.06;

const ENTRY =
  /^(\d\d):(\d\d):([\d.]+) - SPEECH (?:STOPPED|OUTPUT: '(.*?)' ?(?:voice=\w+)?(?:\{|\[|None))/gm;

/** Each utterance, and whether Orca broke off before a listener would have heard all of it. */
function utterancesIn(log) {
  const utterances = [];
  let busyUntil = 0;
  for (const [, hours, minutes, seconds, text] of log.matchAll(ENTRY)) {
    const time = hours * 3600 + minutes * 60 + Number(seconds);
    if (text === undefined) {
      for (const utterance of utterances) utterance.isCutOff ||= utterance.end > time;
      busyUntil = time;
    } else if (text.trim()) {
      busyUntil = Math.max(busyUntil, time) + text.length * SECONDS_PER_CHARACTER;
      utterances.push({ text: text.trim(), end: busyUntil, isCutOff: false });
    }
  }
  return utterances;
}

async function untilQuiet(logFile) {
  let last = {};
  const isQuiet = () => {
    const { size } = statSync(logFile);
    if (size !== last.size) last = { size, time: Date.now() };
    return Date.now() - last.time > QUIET;
  };
  await until(isQuiet, 'Orca to fall silent', 60_000);
}

/** Resolves to what Orca says from the start of `act` until it falls silent. */
export async function speechDuring(logFile, act) {
  const start = statSync(logFile).size;
  await act();
  await untilQuiet(logFile);
  return utterancesIn(await readAll(createReadStream(logFile, { start })));
}
