import { parseAttestation } from '@/lib/attestation/attestationFile';
import { signStatement } from '@/lib/commands/gpgCommands';
import { adviceForPaste } from '@/lib/paste/advice';
import { decodeText } from '@/lib/paste/decodeText';
import { findArmor } from '@/lib/paste/findArmor';
import { findPasteProblem } from '@/lib/paste/pasteProblem';
import { checkKey } from '@/lib/pgp/checkKey';
import { describeKeys, factsOf } from '@/lib/pgp/describeKeys';
import { describeSignatures } from '@/lib/pgp/describeSignatures';
import { readCertificates } from '@/lib/pgp/readCertificates';
import { formatDate } from '@/lib/text/format';
import { refusal, type Inspection } from './inspection';
import { linesOfKey } from './linesOfKey';
import { withProgress } from './progress';

const TITLES = {
  'signed-message': 'A signed message',
  signature: 'A signature without its text',
  revocation: 'A revocation certificate',
};

export async function reportOnKeys(bytes: Uint8Array, now: Date): Promise<Inspection> {
  const { certificates, unreadable, endMissing, checksumFails } = await readCertificates(bytes);
  if (certificates.length === 0) {
    return refusal(adviceForPaste('key', findPasteProblem(bytes, 'public-key', endMissing)));
  }
  const keys = await withProgress(certificates, async (each) => factsOf(await checkKey(each, now)));
  const broken =
    unreadable +
    Number(endMissing || checksumFails) +
    certificates.filter(({ ending }) => ending !== 'whole').length;
  const lines = [
    keys.length === 1 ? 'A public key' : `${keys.length} public keys`,
    ...keys.flatMap((key) => ['', ...linesOfKey(key, now)]),
    ...(broken > 0 ? ['', `Damaged or unreadable parts: ${broken}`] : []),
  ];
  return { keys, details: { damaged: broken }, lines };
}

export async function reportOnSignatures(
  kind: keyof typeof TITLES,
  bytes: Uint8Array,
  now: Date,
): Promise<Inspection> {
  const signatures = describeSignatures(bytes);
  if (signatures.length === 0) {
    const problem = findPasteProblem(
      bytes,
      kind,
      findArmor(decodeText(bytes)).at(-1)?.closedBy === 'nothing',
    );
    return refusal(adviceForPaste('signature', problem, signStatement('0xYOUR_ADDRESS')));
  }
  const lines = signatures.flatMap(({ signer, createdAt, hash, text }) => [
    `  signer  ${signer}`,
    `  made    ${formatDate(createdAt)}, with ${hash}`,
    ...(text?.split('\n', 20).map((line) => `  text    ${line}`) ?? []),
  ]);
  // Only keys that the file holds too: the signer may be a subkey.
  const keys = await describeKeys(bytes, now);
  return {
    keys,
    details: { signatures },
    lines: [
      `${TITLES[kind]}, not verified`,
      ...lines,
      ...keys.flatMap((key) => ['', ...linesOfKey(key, now)]),
    ],
  };
}

export async function reportOnAttestation(bytes: Uint8Array, now: Date): Promise<Inspection> {
  const parsed = parseAttestation(bytes);
  if (!parsed.ok) return refusal(parsed.advice);
  const { address, chainId, createdAt, pgp } = parsed.attestation;
  const keys = await describeKeys(pgp.key, now);
  const lines = [
    `An attestation for ${address} on chain ${chainId}, not verified`,
    ...keys.flatMap((key) => ['', ...linesOfKey(key, now)]),
  ];
  return { keys, details: { address, chainId, createdAt }, lines };
}
