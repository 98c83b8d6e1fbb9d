import { packetAt } from '@/lib/packets/framing';
import type { MergedKey } from '@/lib/pgp/mergeKeys';

// After the version and the four bytes of the creation time (RFC 9580, 5.5.2).
const ALGORITHM_OFFSET = 5;

/** The machine-readable reply to `op=index` (draft-shaw-openpgp-hkp, 5.2). */
export function hkpIndex(keys: readonly MergedKey[]): string {
  const rows = [['info', 1, keys.length], ...keys.flatMap(rowsOf)];
  return rows.map((row) => `${row.join(':')}\n`).join('');
}

function rowsOf({ bytes, facts }: MergedKey): (string | number | undefined)[][] {
  const { fingerprint, createdAt, expiresAt, revoked, expired } = facts;
  const algorithm = packetAt(bytes, 0)?.body[ALGORITHM_OFFSET];
  const bits = /^RSA (\d+)$/.exec(facts.algorithm)?.[1];
  const flags = (revoked ? 'r' : '') + (expired ? 'e' : '');
  const userIds = facts.userIds
    .filter((userId) => !userId.revoked)
    .sort((a, b) => Number(b.primary) - Number(a.primary));
  return [
    ['pub', fingerprint, algorithm, bits, secondsOf(createdAt), secondsOf(expiresAt), flags],
    ...userIds.map(({ text }) => ['uid', escaped(text), '', '', '']),
  ];
}

function secondsOf(date: Date | null): number | undefined {
  return date ? Math.floor(date.getTime() / 1000) : undefined;
}

/** Leaves only printable ASCII, with no colon or percent sign. */
function escaped(text: string): string {
  return text.replace(/[^ -~]+|[:%]/g, (run) =>
    Array.from(new TextEncoder().encode(run), percentOf).join(''),
  );
}

function percentOf(byte: number): string {
  return `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}
