// Adds up the script time that an action causes: its own task, the tasks that React schedules,
// timers with no delay, and the microtasks of each. The gaps between tasks are left out.
// This module must load before React, whose scheduler takes `setImmediate` if there is one.

const { port1, port2 } = new MessageChannel();
const queue = [];
const timers = new Set();
let startedAt = 0;
let total = 0;
let onQuiet;

// Microtasks run to the end between two listeners of one event, so the second sees them done.
port1.addEventListener('message', () => {
  const task = queue.shift();
  startedAt = performance.now();
  task();
});
port1.addEventListener('message', () => {
  total += performance.now() - startedAt;
  if (queue.length === 0 && timers.size === 0) onQuiet?.();
});
port1.start();

function enqueue(task) {
  queue.push(task);
  port2.postMessage(null);
}

const { setTimeout: startTimer, clearTimeout: stopTimer } = window;

window.setImmediate = enqueue;
window.setTimeout = (callback, delay, ...args) => {
  if (delay > 0) return startTimer(callback, delay, ...args);
  const id = startTimer(() => enqueue(() => timers.delete(id) && callback(...args)));
  timers.add(id);
  return id;
};
window.clearTimeout = (id) => {
  timers.delete(id);
  stopTimer(id);
};

/** Resolves to the milliseconds of script that `action` caused, once nothing is left to run. */
export function time(action) {
  return new Promise((resolve) => {
    total = 0;
    onQuiet = () => resolve(total);
    enqueue(action);
  });
}
