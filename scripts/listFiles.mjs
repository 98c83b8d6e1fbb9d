import { existsSync, readdirSync, statSync } from 'node:fs';

/** Every file at or under `paths`, sorted, with forward slashes. Missing paths are skipped. */
export function listFiles(paths) {
  return paths
    .filter((path) => existsSync(path))
    .flatMap((path) =>
      statSync(path).isDirectory()
        ? listFiles(readdirSync(path).map((name) => `${path}/${name}`))
        : [path],
    )
    .sort();
}
