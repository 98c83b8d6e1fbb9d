import { adviceFor, adviceForWarning } from '@/lib/claim/advice/adviceFor';
import { adviceForDoubts, describeClaim } from '@/lib/identity/advice';
import type { CheckedClaim } from '@/lib/identity/identity';
import type { Advice } from '@/lib/text/advice';

export type Ailment = { tone: 'error' | 'warn' | 'info'; advice: Advice };

/** What the owner of an active claim should know or do, the gravest first. */
export function healthOf(claim: CheckedClaim, keyserverUrl: string): Ailment[] {
  const { judgement, details, fingerprint, owner } = claim;
  const context = { address: owner, fingerprint, keyserverUrl };
  const behind = details?.storedCopyBehind;
  const found: Ailment[] = [];
  const add = (tone: Ailment['tone'], advice: Advice): number => found.push({ tone, advice });

  if (judgement.verdict === 'key-revoked' && behind && !judgement.by) {
    add('error', {
      cause: `${judgement.subkey ? 'The signing subkey' : 'This key'} is revoked, on the keyserver or in another claim, but the stored copy does not say so.`,
      cure: 'Readers of the chain alone still trust it. Update the stored key, then replace or revoke the claim.',
    });
  } else if (judgement.verdict === 'key-expired') {
    add('error', {
      ...adviceFor(judgement, context),
      cure: 'Extend it, then update the stored key.',
    });
  } else if (judgement.verdict !== 'verified') {
    add('error', {
      cause: describeClaim(claim).text,
      cure: 'Replace this claim, with the same key or a new one, or revoke it.',
    });
  } else if (behind) {
    add('warn', {
      cause:
        'The stored copy of this key is out of date: another copy has other proofs or a new expiry.',
      cure: 'Scry merges the two, but thurin.id reads only the stored copy. Update it.',
    });
  }
  if (claim.status === 'good' && claim.alone.key?.userIds.some(({ stillSigned }) => stillSigned)) {
    add('warn', {
      cause:
        'The stored copy holds a revoked name in a form that thurin.id still shows, with its proofs.',
      cure: 'Update the stored key. You need paste nothing: the update keeps only that name’s revocation.',
    });
  }
  if (claim.doubts.length > 0 && !details?.key.revoked) add('warn', adviceForDoubts(claim.doubts));
  for (const warning of judgement.warnings) {
    const advice = adviceForWarning(warning, context);
    if (warning.type === 'expires-soon')
      add('warn', { ...advice, cure: 'Extend it, then update the stored key.' });
    if (warning.type === 'signature-expires')
      add('warn', { cause: advice.cause, cure: 'Replace this claim, with the same key.' });
  }
  if (details?.keyserver === 'unreachable') {
    add('info', {
      cause: 'The keyserver could not be asked.',
      cure: 'A revocation or a newer copy there would not show here. Reload to try again.',
    });
  }
  return found;
}
