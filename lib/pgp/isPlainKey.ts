import { readKeys } from 'openpgp';
import { isWholePackets } from '@/lib/packets/framing';
import type { Input } from '@/lib/paste/input';

const FIRST_BYTES = [0x98, 0x99, 0x9a, 0xc6];

/** Whether this is one binary public key and nothing else, which plain OpenPGP.js reads. */
export async function isPlainKey(input: Input): Promise<boolean> {
  if (typeof input === 'string' || !FIRST_BYTES.includes(input[0] ?? 0)) return false;
  if (!isWholePackets(input)) return false;
  try {
    return (await readKeys({ binaryKeys: input })).length === 1;
  } catch {
    return false;
  }
}
