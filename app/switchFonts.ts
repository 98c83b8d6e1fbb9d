/**
 * An `InlineScript`. On a first visit the fonts would share a slow line with the scripts and the
 * lookup, so they wait until it is quiet and nothing shows as busy. On later visits they are in the cache, and apply before
 * the first paint.
 */
export function switchFonts(): void {
  const apply = (): void => document.documentElement.setAttribute('data-fonts', '');
  try {
    if (localStorage.getItem('signet:fonts')) return apply();
  } catch {
    // With storage off, every visit is a first one.
  }

  addEventListener('load', () => {
    // The slower the page came, the longer the pauses between its requests.
    const pause = Math.min(performance.now(), 1500);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const requests = new PerformanceObserver(waitAgain);
    function waitAgain(): void {
      clearTimeout(timer);
      timer = setTimeout(() => {
        if (document.querySelector('[data-tone=busy]')) return waitAgain();
        requests.disconnect();
        apply();
        try {
          localStorage.setItem('signet:fonts', 'cached');
        } catch {
          // As above.
        }
      }, pause);
    }
    requests.observe({ type: 'resource' });
    waitAgain();
  });
}
