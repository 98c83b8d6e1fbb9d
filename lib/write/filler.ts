import { bytesToHex, type Hex, size, stringToBytes } from 'viem';
import { isSponsored, type Write } from './write';

/** The registry looks at the first byte alone. */
const FIRST_BYTE = { signature: 0xc2, key: 0xc6 };

/** It is random, since bytes that someone has stored before cost next to nothing. */
export function filler(length: number, part?: keyof typeof FIRST_BYTE): Hex {
  // A zero byte is cheaper to send, and would make one estimate differ from the next.
  const bytes = crypto.getRandomValues(new Uint8Array(length)).map((byte) => byte || 1);
  if (part) bytes[0] = FIRST_BYTE[part];
  return bytesToHex(bytes);
}

/** A write that costs what this one does, with no byte of its key, signature or records' text. */
export function withFiller(write: Write): Write {
  // Its owner consented before signing the permission, which covers only the true bytes.
  if (isSponsored(write)) return write;
  switch (write.kind) {
    case 'attest':
    case 'reattest':
    case 'updateKey':
      return {
        ...write,
        signature: filler(size(write.signature), 'signature'),
        key: filler(size(write.key), 'key'),
      };
    case 'setRecords':
      return {
        ...write,
        records: write.records.map(({ name, value }) => ({ name, value: textLike(value) })),
      };
    case 'revoke':
    case 'cancelAuthorization':
    case 'token':
      return write;
  }
}

function textLike(text: string): string {
  const { length } = stringToBytes(text);
  return filler(length).slice(2, 2 + length);
}
