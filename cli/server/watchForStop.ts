/** Aborts on Ctrl-C, SIGTERM or a closed terminal, which then no longer end the process at once. */
export function watchForStop(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => controller.abort());
  }
  return controller.signal;
}
