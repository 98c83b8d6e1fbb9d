/**
 * An `InlineScript`. On a first visit the fonts would share a slow line with the scripts, so they
 * wait for those. On later visits they are in the cache, and apply before the first paint.
 */
export function switchFonts(): void {
  const apply = (): void => document.documentElement.setAttribute('data-fonts', '');
  addEventListener('load', apply);
  try {
    if (localStorage.getItem('signet:fonts')) apply();
    localStorage.setItem('signet:fonts', 'cached');
  } catch {
    // With storage off, every visit is a first one.
  }
}
