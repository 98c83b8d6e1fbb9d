// A key may name another that can revoke it (RFC 9580, 5.2.3.23). Anyone can attach a packet in that
// revoker's name, so only the revoker's own key tells a true one from a forgery.
import { enums } from 'openpgp';
import { hexOf } from '@/lib/packets/bytes';
import type { Certificate } from './certificate';
import type { KeyMaterial } from './keyMaterial';
import { findRevocation, newestValid, type Signed } from './selfSignatures';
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

/** For each revoker that the key names, its revocations, less any that its key shows to be forged. */
export async function findDesignatedRevocations(
  { foreignRevocations, revokerKeys }: Certificate,
  signed: Signed,
): Promise<DesignatedRevocation[]> {
  if (foreignRevocations.length === 0) return [];
  const found: DesignatedRevocation[] = [];
  for (const [by, signatures] of designationsByRevoker(signed.signatures)) {
    const revocations = foreignRevocations.filter(({ issuer }) => by.endsWith(issuer));
    if (revocations.length === 0) continue;
    // As in gpg, no later signature takes a designation back.
    const designation = await newestValid({ ...signed, signatures }, [enums.signature.key]);
    if (!designation) continue;
    const revoker = revokerKeys.find(({ fingerprint, packet }) => fingerprint === by && packet);
    if (!revoker) {
      found.push({ by, designation, revocations });
      continue;
    }
    const byRevoker = { ...signed, primary: revoker, signatures: revocations };
    const revocation = await findRevocation(byRevoker, enums.signature.keyRevocation);
    if (revocation) found.push({ by, designation, revocations: [revocation], revoker });
  }
  return found;
}

function designationsByRevoker(signatures: Signature[]): Map<string, Signature[]> {
  const designations = new Map<string, Signature[]>();
  for (const signature of signatures) {
    const { revocationKeyClass, revocationKeyFingerprint } = signature.packet;
    if (!revocationKeyFingerprint || !((revocationKeyClass ?? 0) & MAY_REVOKE)) continue;
    const by = hexOf(revocationKeyFingerprint);
    const known = designations.get(by);
    if (known) known.push(signature);
    else designations.set(by, [signature]);
  }
  return designations;
}
