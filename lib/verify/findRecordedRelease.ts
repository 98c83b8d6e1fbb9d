import { sha256 } from '@noble/hashes/sha2';
import { utf8ToBytes } from '@noble/hashes/utils';
import type { CheckedClaim } from '@/lib/identity/identity';
import { hexOf } from '@/lib/packets/bytes';
import { readRecord, type Release } from '@/lib/records/readRecord';
import type { ReadClient } from '@/lib/registry/createReadClient';
import { readOne } from '@/lib/registry/readTogether';
import { recordsOf } from '@/lib/registry/views';
import type { Weighed } from './decide';

export type RecordedRelease = { release: Release; claim: CheckedClaim };

/**
 * The signer's release whose checksum list this is, if a good claim of theirs records one. `given` is
 * a clearsigned list as it was given. Records that cannot be read count as none.
 */
export async function findRecordedRelease(
  client: ReadClient,
  { signature: { match, claims = [] }, claim: named }: Weighed,
  given: Uint8Array,
): Promise<RecordedRelease | undefined> {
  // The recorded hash of a clearsigned list may be of the file, or of the list inside it.
  const lists = match?.text === undefined ? [] : [given, utf8ToBytes(`${match.text}\n`)];
  const hashes = [match?.listHash, ...lists.map((bytes) => hexOf(sha256(bytes)))];
  for (const claim of (named ? [named] : claims).filter(({ status }) => status === 'good')) {
    const records = await readOne(client, recordsOf(claim)).catch(() => []);
    const release = records
      .map(readRecord)
      .flatMap((meaning) => (meaning.is === 'releases' ? meaning.releases : []))
      .find((each) => hashes.includes(each.sha256.toUpperCase()));
    if (release) return { release, claim };
  }
  return undefined;
}
