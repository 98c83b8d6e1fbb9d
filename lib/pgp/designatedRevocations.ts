// A key may name another that can revoke it (RFC 9580, 5.2.3.23). Anyone can attach a packet in that
// revoker's name, so only the revoker's own key tells a true one from a forgery.
import { enums } from 'openpgp';
import { hexOf } from '@/lib/packets/bytes';
import type { Certificate } from './certificate';
import type { KeyMaterial } from './keyMaterial';
import { checkLeniently, findRevocation } from './revocations';
import type { Signed } from './selfSignatures';
import type { Signature } from './signature';

export type DesignatedRevocation = {
  /** The revoker's fingerprint. */
  by: string;
  /** The key's own signature that names the revoker. */
  designation: Signature;
  /** With `revoker`, the one that verified. Otherwise all that bear its name, unchecked. */
  revocations: Signature[];
  revoker?: KeyMaterial;
};

/** Set in the class of every designation that is meant for revoking. */
const MAY_REVOKE = 0x80;
const { keyRevocation } = enums.signature;

/** For each revoker that the key names, its revocations, less any that its key shows to be forged. */
export async function findDesignatedRevocations(
  { foreignRevocations, revokerKeys }: Certificate,
  signed: Signed,
): Promise<DesignatedRevocation[]> {
  if (foreignRevocations.length === 0) return [];
  const byIssuer = groupBy(foreignRevocations, ({ issuer }) => issuer);
  const keys = new Map(revokerKeys.map((key) => [key.fingerprint, key]));
  const found: DesignatedRevocation[] = [];
  for (const [by, designations] of groupBy(signed.signatures, revokerNamedIn)) {
    const revocations = byIssuer.get(by.slice(-16));
    const designation = revocations && (await firstVerified(designations, signed));
    if (!revocations || !designation) continue;
    // Otherwise fingerprints that share a key ID would each carry all of its revocations.
    byIssuer.set(by.slice(-16), revocations.slice(0, 1));
    const revoker = keys.get(by);
    const { revocation, unchecked } = revoker
      ? await findRevocation(
          { ...signed, primary: revoker, signatures: revocations },
          keyRevocation,
        )
      : { revocation: undefined, unchecked: revocations };
    if (revocation) found.push({ by, designation, revocations: [revocation], revoker });
    else if (unchecked.length > 0) found.push({ by, designation, revocations: unchecked });
  }
  return found;
}

/** As in gpg, no later signature takes a designation back. */
async function firstVerified(
  designations: Signature[],
  { primary, data }: Signed,
): Promise<Signature | undefined> {
  for (const each of designations) {
    if ((await checkLeniently(primary, each, data)) === 'verified') return each;
  }
  return undefined;
}

function revokerNamedIn({ packet, type }: Signature): string | undefined {
  const { revocationKeyClass, revocationKeyFingerprint } = packet;
  const names = type === enums.signature.key && (revocationKeyClass ?? 0) & MAY_REVOKE;
  return names && revocationKeyFingerprint ? hexOf(revocationKeyFingerprint) : undefined;
}

function groupBy(
  signatures: Signature[],
  nameOf: (signature: Signature) => string | undefined,
): Map<string, Signature[]> {
  const groups = new Map<string, Signature[]>();
  for (const signature of signatures) {
    const name = nameOf(signature);
    if (name === undefined) continue;
    const group = groups.get(name) ?? [];
    groups.set(name, group);
    group.push(signature);
  }
  return groups;
}
