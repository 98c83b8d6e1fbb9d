import type { Hex } from 'viem';
import * as z from 'zod/mini';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { decodeText } from '@/lib/paste/decodeText';
import { type Input, MAX_PASTE_BYTES } from '@/lib/paste/input';
import { parseJson } from '@/lib/storage/parseJson';
import type { Advice } from '@/lib/text/advice';
import { keyStatement, walletStatement } from '@/lib/text/statements';
import { addressSchema, fingerprintSchema, hexSchema } from '@/lib/wallet/hexSchemas';

const FORMAT = 'signet-attestation';
const VERSION = 1;

const envelope = z.object({ format: z.literal(FORMAT), version: z.number() });

const schema = z.object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  createdAt: z.iso.datetime(),
  chainId: z.int().check(z.positive()),
  registry: addressSchema,
  address: addressSchema,
  fingerprint: fingerprintSchema,
  wallet: z.object({
    type: z.enum(['key', 'contract']),
    statement: z.string(),
    signature: z.nullable(hexSchema),
  }),
  pgp: z.object({ statement: z.string(), signature: z.string(), key: z.string() }),
});

export type Attestation = z.infer<typeof schema>;

export type AttestationFacts = {
  address: Hex;
  chainId: number;
  fingerprint: string;
  walletSignature: Hex | null;
  /** Whether a contract vouched for the signature. Offline, that is all that tells it from a forgery. */
  contractWallet?: boolean;
  armored: { signature: string; key: string };
  createdAt: Date;
};

/** The length of r, s and v in hex, after 0x. */
export const ECDSA_SIGNATURE_LENGTH = 2 + 65 * 2;

export function buildAttestation(facts: AttestationFacts): Attestation {
  const signature = facts.walletSignature === '0x' ? null : facts.walletSignature;
  const isContract = facts.contractWallet ?? signature?.length !== ECDSA_SIGNATURE_LENGTH;
  return {
    format: FORMAT,
    version: VERSION,
    createdAt: facts.createdAt.toISOString(),
    chainId: facts.chainId,
    registry: REGISTRY_ADDRESS,
    address: facts.address,
    fingerprint: facts.fingerprint.toUpperCase(),
    wallet: {
      type: isContract ? 'contract' : 'key',
      statement: walletStatement(facts.fingerprint),
      signature,
    },
    pgp: {
      statement: keyStatement(facts.address),
      signature: facts.armored.signature,
      key: facts.armored.key,
    },
  };
}

export type ParsedAttestation =
  { ok: true; attestation: Attestation } | { ok: false; advice: Advice; isNewer?: boolean };

/** Checks the file's shape alone. `judgeAttestation` says whether it is true. */
export function parseAttestation(input: Input): ParsedAttestation {
  const cure = 'Use the file as Signet saved it.';
  const refuse = (cause: string): ParsedAttestation => ({ ok: false, advice: { cause, cure } });
  if (input.length > MAX_PASTE_BYTES) {
    return refuse(
      `This is over the limit of ${MAX_PASTE_BYTES / 2 ** 20} MiB for an attestation file.`,
    );
  }
  const json = parseJson(z.unknown(), decodeText(input));
  const version = envelope.safeParse(json).data?.version;
  if (version === undefined) return refuse('This is not a whole attestation file.');
  if (version > VERSION) {
    const cause = `This attestation file is of version ${version}, and this Signet reads version ${VERSION}.`;
    return { ok: false, advice: { cause, cure: 'Update Signet.' }, isNewer: true };
  }
  const { data, error } = schema.safeParse(json);
  if (data) return { ok: true, attestation: data };
  return refuse(
    `The attestation file’s "${error.issues[0]?.path.join('.')}" is missing or malformed.`,
  );
}
