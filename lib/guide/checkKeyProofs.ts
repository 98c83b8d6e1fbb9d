import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { checkProof, type CheckProofOptions } from '@/lib/proofs/checkProof';
import { type Proof, listProofs } from '@/lib/proofs/describeProof';
import { ok, PAGES, todo, unknown, type StepResult } from './check';

type Facts = {
  fingerprint: string;
  /** The keyserver's copy merged with those of its active claims: what a reader sees. */
  published?: KeyFacts;
  local?: KeyFacts;
  /** The keyserver or the registry gave no answer, so a proof may have been missed. */
  incomplete: boolean;
};

const urisOf = (key?: KeyFacts): string[] => key?.userIds.flatMap(({ proofs }) => proofs) ?? [];
const inBuilder = (message: string): StepResult => ({ ...todo(message), page: PAGES.proofs });

export async function checkKeyProofs(
  { fingerprint, published, local, incomplete }: Facts,
  options: CheckProofOptions,
): Promise<StepResult> {
  const proofs = await Promise.all(
    listProofs(urisOf(published)).map(async (proof) =>
      proof.checkable ? checkProof(proof.uri, fingerprint, options) : proof,
    ),
  );
  const withStatus = (wanted: Proof['status']): Proof[] =>
    proofs.filter(({ status }) => status === wanted);
  const [failed] = withStatus('failed');
  const verified = withStatus('verified');
  // A host that only the key names is not asked unbidden, which matters only if nothing else holds.
  const [unanswered] = [
    ...withStatus('could-not-check'),
    ...withStatus('unchecked').filter(({ checkable }) => checkable && verified.length === 0),
  ];

  if (failed)
    return inBuilder(`The proof ${failed.uri} fails. ${failed.reason} Mend it or remove it.`);
  if (unanswered)
    return unknown(`The proof ${unanswered.uri} was not checked. ${unanswered.reason}`);
  if (verified.length > 0) {
    const accounts = verified.map(({ service, account }) => `${account} (${service})`).join(', ');
    const rest = proofs.length - verified.length;
    return ok(`Verified: ${accounts}.${rest > 0 ? ` Not checked: ${rest} more.` : ''}`);
  }
  if (incomplete)
    return unknown('Proofs are read from the keyserver and the registry, and one gave no answer.');
  const unpublished = urisOf(local).find((uri) => !urisOf(published).includes(uri));
  if (unpublished) {
    const message = `The proof ${unpublished} is on your computer alone. Upload the key, or update the copy stored on chain.`;
    return { ...todo(message), page: PAGES.manage };
  }
  return inBuilder(
    'No proof that Signet can check is published. Add one for a domain or an account of yours.',
  );
}
