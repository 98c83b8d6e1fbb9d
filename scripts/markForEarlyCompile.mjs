import { readFileSync, writeFileSync } from 'node:fs';

// V8's "explicit compile hint". Other engines read it as a comment.
const HINT = '//# allFunctionsCalledOnLoad\n';

/**
 * Has Chromium compile these scripts on another thread as they arrive. It would otherwise compile
 * each function on the page's thread at its first call, which is over half of a page's start.
 */
export function markForEarlyCompile(buildFolder, urls) {
  for (const url of new Set(urls.filter((each) => each.endsWith('.js')))) {
    const path = url.replace('/_next', buildFolder);
    writeFileSync(path, HINT + readFileSync(path, 'utf8'));
  }
}
