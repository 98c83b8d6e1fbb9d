// Thurin's hand-off format 2, which docs/formats.md describes.
import {
  bytesToHex,
  getAddress,
  type Hex,
  hexToBytes,
  hexToString,
  stringToBytes,
  stringToHex,
} from 'viem';
import * as z from 'zod/mini';
import { packetsOf, TAG } from '@/lib/packets/framing';
import type { NetworkName } from '@/lib/settings/networks';
import { parseJson } from '@/lib/storage/parseJson';
import { emailOf } from '@/lib/text/emailOf';
import { addressSchema, fingerprintSchema } from '@/lib/wallet/hexSchemas';
import { REVOKE_REASONS } from '@/lib/write/write';
import type { Handoff } from './handoff';

export const FORMAT_VERSION = 2;
const CLEARSIGNED = '-----BEGIN PGP SIGNED MESSAGE-----';

const count = z.int().check(z.nonnegative());
const hex = z.pipe(
  z.string().check(z.regex(/^0x([0-9a-fA-F]{2})+$/)),
  z.transform((text) => text.toLowerCase() as Hex),
);
const clearsigned = z.pipe(
  z.string().check(z.startsWith(CLEARSIGNED)),
  z.transform((text) => stringToHex(text)),
);
const signature = z.union([hex, clearsigned]);

const always = {
  network: z.pipe(
    z.enum(['mainnet', 'sepolia', 'local']),
    z.transform((name): NetworkName => (name === 'local' ? 'sandbox' : name)),
  ),
  owner: z.pipe(
    addressSchema,
    z.transform((owner) => getAddress(owner.toLowerCase())),
  ),
  fingerprint: fingerprintSchema,
  authorization: z.optional(z.object({ nonce: count, deadline: count, signature: hex })),
};
const onClaim = { ...always, index: count };

/** `includeEmail` is not read: nothing vouches for it, and the key itself says. */
export const handoffSchema: z.ZodMiniType<Handoff> = z.discriminatedUnion('op', [
  z.object({ op: z.literal('attest'), ...always, key: hex, signature }),
  z.object({
    op: z.literal('reattest'),
    ...onClaim,
    key: hex,
    signature,
    keepRecords: z._default(z.boolean(), true),
  }),
  z.object({ op: z.literal('update-key'), ...onClaim, key: hex }),
  z.object({ op: z.literal('revoke'), ...onClaim, reason: z._default(z.enum(REVOKE_REASONS), '') }),
  z.object({ op: z.literal('set-record'), ...onClaim, kind: z.string(), value: z.string() }),
  z.object({ op: z.literal('mark-compromised'), ...onClaim }),
]);

export type Fields = Record<string, unknown>;

/** The fields of a JSON object. One that is null counts as left out. */
export function fieldsInJson(text: string): Fields | undefined {
  const fields = parseJson(z.record(z.string(), z.unknown()), text);
  return fields && Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null));
}

/** The fields in what follows `handoff=`. */
export function fieldsInParts(text: string): Fields | undefined {
  try {
    const [json, key, signature] = text
      .split('.')
      .map((part) => z.util.base64urlToUint8Array(part));
    const fields = fieldsInJson(new TextDecoder().decode(json));
    return (
      fields && {
        ...fields,
        ...(key && { key: bytesToHex(key) }),
        ...(signature && { signature: bytesToHex(signature) }),
      }
    );
  } catch {
    return undefined;
  }
}

/** What follows the `#` of a link. */
export function toFragment(handoff: Handoff): string {
  const { key, signature, ...others } = fieldsOf(handoff);
  const parts = [
    stringToBytes(JSON.stringify(others)),
    ...[key, signature].flatMap((part) => (part ? [hexToBytes(part)] : [])),
  ];
  return `handoff=${parts.map((part) => z.util.uint8ArrayToBase64url(part)).join('.')}`;
}

/** `site` is Signet's origin or thurin.id's, which take the same link. */
export function toLink(site: string, handoff: Handoff): string {
  return `${site.replace(/\/+$/, '')}/attest#${toFragment(handoff)}`;
}

export function toFile(handoff: Handoff): string {
  const fields = fieldsOf(handoff);
  const isText = fields.signature?.startsWith(stringToHex(CLEARSIGNED));
  const signature = fields.signature && isText ? hexToString(fields.signature) : fields.signature;
  return `${JSON.stringify({ ...fields, signature }, null, 2)}\n`;
}

function fieldsOf(handoff: Handoff): Fields & { key?: Hex; signature?: Hex } {
  return {
    v: FORMAT_VERSION,
    ...handoff,
    network: handoff.network === 'sandbox' ? 'local' : handoff.network,
    owner: handoff.owner.toLowerCase(),
    includeEmail: 'key' in handoff && holdsEmail(handoff.key),
  };
}

function holdsEmail(key: Hex): boolean {
  return [...packetsOf(hexToBytes(key))].some(
    ({ tag, body }) => tag === TAG.userId && emailOf(new TextDecoder().decode(body)),
  );
}
