/** Takes real time, as a heavy calculation would. */
export function busyFor(milliseconds) {
  for (const start = performance.now(); performance.now() - start < milliseconds;);
  return 1;
}
