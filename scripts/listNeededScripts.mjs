// A browser learns of a part's files only when the code that imports it runs, and a worker fetches
// its files one at a time. So that a page can ask sooner, this reads their names from the build.
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';

/** For each route, an export of every part that it is sure to `import()`, the most urgent first. */
const NEEDS = {
  '/': ['startWallet', 'Wizard'],
  '/manage': ['startWallet'],
  '/proofs': ['startWallet'],
  '/eth/[address]': ['Lookup', 'startPgp'],
  '/pgp/[key]': ['Lookup', 'startPgp'],
  '/ens/[name]': ['Lookup', 'normalize', 'startPgp'],
};

// How Turbopack writes an `import()` and a `new Worker()`.
const IMPORT = /Promise\.all\(\[("static\/chunks\/[^\]]+)\]/g;
const WORKER = /"static\/chunks\/turbopack-worker-[^\]]+\]/g;
const FILE = /static\/chunks\/[^"]+/g;

const urlsOf = (files) => [...new Set(files)].map((file) => `/_next/${file}`);

/** What app/FetchAhead.tsx reads. It throws where the build is not as this file expects. */
export function listNeededScripts(buildFolder) {
  const read = (file) => readFileSync(`${buildFolder}/${file}`, 'utf8');
  const listsIn = (files, pattern) =>
    files.flatMap((file) => read(file).match(pattern) ?? []).map((list) => list.match(FILE));

  const { rootMainFiles } = JSON.parse(read('build-manifest.json'));

  function firstScreenOf(route) {
    const scope = {};
    runInNewContext(read(`server/app${route}/page_client-reference-manifest.js`), scope);
    const [{ entryJSFiles, entryCSSFiles }] = Object.values(scope.__RSC_MANIFEST);
    return JSON.stringify([rootMainFiles, entryJSFiles, entryCSSFiles]).match(FILE);
  }

  function needsOf(route, names) {
    const first = firstScreenOf(route);
    const [page, worker] = [[], []];
    function partThatExports(name) {
      const exported = new RegExp(`"${name}",(0,|\\(\\)=>)`);
      // A larger part may hold a copy of a small one.
      const [files] = listsIn([...first, ...page], IMPORT)
        .filter((list) => list.some((file) => exported.test(read(file))))
        .sort((one, other) => one.length - other.length);
      if (!files) throw new Error(`${route} imports no part that exports ${name}.`);
      return files;
    }
    for (const name of names) {
      const files = partThatExports(name);
      page.push(...files);
      if (name !== 'startPgp') continue;
      worker.push(...listsIn(files, WORKER).flat());
      if (worker.length === 0) throw new Error(`${route} starts no OpenPGP worker.`);
    }
    const isLater = (file) => !first.includes(file);
    return {
      first: urlsOf(first),
      page: urlsOf(page.filter(isLater)),
      worker: urlsOf(worker.filter(isLater)),
      withLicences: urlsOf(names.includes('Lookup') ? partThatExports('TokenWatch') : []),
    };
  }

  return Object.fromEntries(
    Object.entries(NEEDS).map(([route, names]) => [route, needsOf(route, names)]),
  );
}
