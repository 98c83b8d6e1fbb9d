import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { listFiles } from '@/scripts/listFiles.mjs';

const SOURCE = ['app', 'bench', 'cli', 'components', 'e2e', 'lib', 'sandbox', 'scripts', 'test'];
// The benchmark builds its baseline in place.
const FILES = listFiles(['docs', 'eslint.config.mjs', ...SOURCE]).filter(
  (path) => !path.includes('/.next/'),
);
const PAGES = [
  ...['README.md', 'CONTRIBUTING.md', 'SECURITY.md'],
  ...FILES.filter((path) => path.endsWith('.md')),
];

const proseOf = (page: string) => readFileSync(page, 'utf8').replace(/^ *```[^]*?^ *```/gm, '');

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page: string): string[] {
  return [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function relativeLinksOf(page: string) {
  return [...proseOf(page).matchAll(/(?:\]\(|src="|^\[.+\]: )([^\s)"]+)/gm)]
    .map(([, link]) => link!)
    .filter((link) => !/^[a-z]+:/.test(link))
    .map((link) => {
      const [path, anchor] = link.split('#');
      return { link, file: path ? join(dirname(page), path) : page, anchor };
    });
}

test.each(PAGES)('every link in %s leads to a file, and to a heading in it', (page) => {
  const broken = relativeLinksOf(page).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ link }) => link)).toEqual([]);
});

test('the README lists every page, and every picture is shown', () => {
  const linkedFrom = (pages: string[]) => pages.flatMap(relativeLinksOf).map(({ file }) => file);
  const unlisted = listFiles(['docs']).filter(
    (file) => !linkedFrom(file.endsWith('.md') ? ['README.md'] : PAGES).includes(file),
  );
  expect(unlisted).toEqual([]);
});

test('every page that the code names exists', () => {
  const named = FILES.filter((path) => /\.(tsx?|mjs|sol)$/.test(path)).flatMap(
    (path) => readFileSync(path, 'utf8').match(/\bdocs\/[\w-]+\.md/g) ?? [],
  );
  expect(named).toContain('docs/green.md');
  expect(named.filter((page) => !existsSync(page))).toEqual([]);
});
