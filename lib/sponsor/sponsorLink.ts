import { bytesToHex, getAddress, hexToBytes, type Hex } from 'viem';
import * as z from 'zod/mini';
import { parseJson } from '@/lib/storage/parseJson';
import type { Advice } from '@/lib/text/advice';
import { addressSchema, fingerprintSchema } from '@/lib/wallet/hexSchemas';
import type { Permission } from './permission';

const FORMAT = 'signet-permission';
const VERSION = 1;

// At most 12 digits, so that any of them is a safe integer and a valid date.
const count = z.codec(z.string().check(z.regex(/^\d{1,12}$/)), z.number(), {
  decode: Number,
  encode: String,
});
const bytes = z.codec(z.base64url().check(z.minLength(1)), z.custom<Hex>(), {
  decode: (text) => bytesToHex(z.util.base64urlToUint8Array(text)),
  encode: (hex) => z.util.uint8ArrayToBase64url(hexToBytes(hex)),
});

/** The link's fragment and the file hold the same fields, all as text. */
const fields = z.object({
  chainId: count,
  owner: z.codec(addressSchema, addressSchema, {
    decode: (owner) => getAddress(owner.toLowerCase()),
    encode: (owner) => owner,
  }),
  fingerprint: fingerprintSchema,
  nonce: count,
  deadline: count,
  signature: bytes,
  key: bytes,
  permission: bytes,
});

export function toFragment(permission: Permission): string {
  return new URLSearchParams({
    version: String(VERSION),
    ...z.encode(fields, permission),
  }).toString();
}

export function toFile(permission: Permission): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...z.encode(fields, permission) }, null, 2)}\n`;
}

const ASK_AGAIN = 'Copy it again, whole, or ask its owner for the file instead.';

/** Reads a link, its fragment or a file. This checks the shape alone: see `checkPermission`. */
export function parsePermission(text: string): { permission: Permission } | { advice: Advice } {
  // Mail wraps long links, and chat puts brackets round them.
  const fragment = text.slice(text.indexOf('#') + 1).replace(/[\s<>]/g, '');
  const given =
    parseJson(z.record(z.string(), z.unknown()), text.trim()) ??
    Object.fromEntries(new URLSearchParams(fragment));
  const version = Number(given.version);
  if (version > VERSION) {
    return {
      advice: {
        cause: 'This permission was made by a newer Signet.',
        cure: 'Open it on the site that made it.',
      },
    };
  }
  const permission =
    version === VERSION && (given.format ?? FORMAT) === FORMAT && fields.safeParse(given).data;
  if (permission) return { permission };
  return {
    advice: { cause: 'This is not a whole sponsor link or permission file.', cure: ASK_AGAIN },
  };
}
