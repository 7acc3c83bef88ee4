export const rounded = (value) => Number(value.toPrecision(3));
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** The best of up to `runs`, in milliseconds; a slow run is not repeated. */
export function timed(action, runs = 3) {
  let [ms, result] = [Infinity];
  for (let run = 0; run < runs && (run === 0 || ms < 500); run++) {
    const start = performance.now();
    result = action();
    ms = Math.min(ms, performance.now() - start);
  }
  return { ms, result };
}

export function report(title, rows) {
  console.log(`\n${title}`);
  console.table(rows);
}
