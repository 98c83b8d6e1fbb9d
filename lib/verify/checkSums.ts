import { bytesToHex } from '@noble/hashes/utils';
import type { HashName, NewHash } from '@/lib/pgp/hashes';
import { chunksOf, type FileSource, type Progress } from './fileChunks';
import type { Sum } from './readSums';

export type FileOutcome =
  | 'matches'
  | 'changed'
  /** It is there, and nothing is known of it. */
  | ('weak-hash' | 'not-listed' | 'unreadable' | 'links-outside')
  /** A list often names more files than anyone fetches. */
  | ('missing' | 'outside');

export type CheckedFile = { name: string; outcome: FileOutcome };

/** `listings` has the sums under each name in the list that may mean this file. */
export type FileToCheck = { name: string; file: FileSource; listings: Sum[][] };

/** The sums under each name, in the list's order. */
export function sumsByName(sums: readonly Sum[]): Map<string, Sum[]> {
  const byName = new Map<string, Sum[]>();
  for (const sum of sums) {
    const known = byName.get(sum.name);
    if (known) known.push(sum);
    else byName.set(sum.name, [sum]);
  }
  return byName;
}

/** A browser tells no file's folder, so a name that the list lacks may end one that it has. */
export function matchByName(sums: readonly Sum[], files: readonly File[]): FileToCheck[] {
  const byName = [...sumsByName(sums)];
  return files.map((file) => {
    const exact = byName.filter(([name]) => name === file.name);
    const found =
      exact.length > 0 ? exact : byName.filter(([name]) => name.endsWith(`/${file.name}`));
    return { name: file.name, file, listings: found.map(([, listing]) => listing) };
  });
}

export async function checkSums(
  files: readonly (FileToCheck | CheckedFile)[],
  onProgress: Progress,
  newHash: NewHash,
): Promise<CheckedFile[]> {
  const sizes = files.map((each) => ('file' in each ? (each.file.size ?? 0) : 0));
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const checked: CheckedFile[] = [];
  let done = 0;
  for (const [at, each] of files.entries()) {
    const size = sizes[at] ?? 0;
    const report: Progress = (share) => onProgress((done + share * size) / total);
    const outcome =
      'outcome' in each
        ? each.outcome
        : await outcomeOf(each, report, newHash).catch(() => 'unreadable' as const);
    checked.push({ name: each.name, outcome });
    done += size;
  }
  return checked;
}

/** One changed file fails the list, and so does finding none to check. */
export function statusOfFiles(files: readonly CheckedFile[]): 'good' | 'bad' | 'unknown' {
  const outcomes = new Set(files.map(({ outcome }) => outcome));
  if (outcomes.has('changed') || !outcomes.has('matches')) return 'bad';
  const harmless: FileOutcome[] = ['matches', 'missing', 'outside'];
  return [...outcomes].every((outcome) => harmless.includes(outcome)) ? 'good' : 'unknown';
}

async function outcomeOf(
  { file, listings }: FileToCheck,
  onProgress: Progress,
  newHash: NewHash,
): Promise<FileOutcome> {
  if (listings.length === 0) return 'not-listed';
  const digests = new Map<HashName, string>();
  async function digestWith(name: HashName): Promise<string> {
    const hash = newHash(name);
    for await (const chunk of chunksOf(file, onProgress)) hash.update(chunk);
    return bytesToHex(hash.digest());
  }
  async function holds({ digest, hashes }: Sum): Promise<boolean> {
    for (const name of hashes) {
      if (!digests.has(name)) digests.set(name, await digestWith(name));
      if (digests.get(name) === digest) return true;
    }
    return false;
  }

  const strong = listings
    .map((sums) => sums.filter(({ hashes }) => hashes.length > 0))
    .filter((sums) => sums.length > 0);
  for (const sums of strong) {
    let allHold = true;
    for (const sum of sums) allHold &&= await holds(sum);
    if (allHold) return 'matches';
  }
  return strong.length > 0 ? 'changed' : 'weak-hash';
}
