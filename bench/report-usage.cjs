// Preloaded into a process, it writes the nanoseconds and the peak megabytes to descriptor 3.
process.on('exit', () =>
  require('node:fs').writeSync(3, JSON.stringify([performance.now() * 1e6, process.resourceUsage().maxRSS / 1e3])),
);
