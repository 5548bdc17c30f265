/** The middle value of some numbers. */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * Times several tasks in turn, round after round, so that a slow moment hits all alike. Gives for
 * each its median time in milliseconds, and its median ratio to the first task in the same round.
 */
export async function compare(tasks, { rounds = 15, repeat = 1, warmUp = 2 } = {}) {
  const entries = Object.entries(tasks);
  const times = entries.map(() => []);
  for (let round = -warmUp; round < rounds; round++) {
    // The order rotates, so that no task always inherits the same neighbour's garbage.
    for (let turn = 0; turn < entries.length; turn++) {
      const index = (turn + round + warmUp) % entries.length;
      const start = performance.now();
      for (let count = 0; count < repeat; count++) await entries[index][1]();
      if (round >= 0) times[index].push((performance.now() - start) / repeat);
    }
  }
  return entries.map(([name], index) => ({
    name,
    milliseconds: median(times[index]),
    ratio: median(times[index].map((time, round) => time / times[0][round])),
  }));
}

/** Prints what `compare` found. */
export function report(title, results) {
  console.log(`\n${title}`);
  for (const { name, milliseconds, ratio } of results) {
    const time =
      milliseconds < 1 ? `${(milliseconds * 1000).toFixed(1)} µs` : `${milliseconds.toFixed(1)} ms`;
    console.log(`  ${name.padEnd(34)}${ratio.toFixed(2).padStart(7)} ×${time.padStart(12)}`);
  }
}
