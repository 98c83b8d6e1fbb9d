import { TONE_OF } from '@/lib/identity/advice';
import type { Wording } from '@/lib/text/advice';
import { type CheckedFile, type FileOutcome, statusOfFiles } from '../checkSums';
import type { CheckStatus } from '../decide';
import type { RecordedRelease } from '../findRecordedRelease';

export const FILE_LABELS: Record<FileOutcome, string> = {
  matches: 'Matches',
  changed: 'Changed',
  'weak-hash': 'Not checked: its hash is weak or unknown',
  'not-listed': 'Not in the list',
  unreadable: 'Could not be read as a file',
  'links-outside': 'Not opened: it links out of the list’s folder',
  missing: 'Not here',
  outside: 'Not opened: it is outside the list’s folder',
};

/** What the checksums say of the files. `list` is the status of the list's own signature. */
export function describeFiles(files: readonly CheckedFile[], list: CheckStatus): Wording {
  const count = (wanted: FileOutcome): number =>
    files.filter(({ outcome }) => outcome === wanted).length;
  const [matching, changed] = [count('matches'), count('changed')];
  if (changed > 0) {
    return {
      tone: TONE_OF.bad,
      title:
        changed === 1 ? '1 file does not match the list' : `${changed} files do not match the list`,
      text: 'Do not use a file that has changed. Download it again, from the same release as the list.',
    };
  }
  if (matching === 0) {
    return {
      tone: TONE_OF.bad,
      title: 'No file was checked',
      text:
        count('weak-hash') > 0
          ? 'MD5 and SHA-1 are too weak to rely on. Look for a list of SHA-256 or SHA-512 checksums.'
          : 'A download must have the name that the list gives it, and be a file of its own.',
    };
  }
  const title = matching === 1 ? '1 file matches the list' : `${matching} files match the list`;
  if (statusOfFiles(files) !== 'good') {
    return {
      tone: TONE_OF.unknown,
      title: 'Not every file was checked',
      text: `${title}. Nothing is known of those that were not checked.`,
    };
  }
  return list === 'good'
    ? { tone: TONE_OF.good, title, text: 'Each has the checksum that was signed.' }
    : {
        tone: TONE_OF.doubtful,
        title,
        text: 'But the list’s own signature is not shown to be good, so that proves little.',
      };
}

export function describeRecordedRelease({ release, claim }: RecordedRelease): string {
  return `This list is a release that ${claim.owner} has recorded on chain: ${release.name}, of ${release.date}.`;
}
