import { doubtAbout } from '@/lib/claim/advice/adviceForKey';
import { describeClaim } from '@/lib/identity/advice';
import type { Network } from '@/lib/settings/networks';
import type { Wording } from '@/lib/text/advice';
import type { AttestationReport } from '../checkAttestation';
import { isMarkedCompromised } from './describeSignature';

/** Whether the file proves that its key and its address signed for each other. */
export function describeAttestation(report: AttestationReport): Wording {
  const { verdict, advice, claims, judgement } = report;
  const cause = advice?.cause ?? '';
  if (verdict === 'could-not-check')
    return { tone: 'unknown', title: 'Could not check the wallet’s half', text: cause };
  if (verdict !== 'verified')
    return { tone: 'error', title: 'The attestation does not verify', text: cause };
  const text = 'The key signed for the address, and the wallet signed for the key.';
  if (isMarkedCompromised(claims)) {
    return {
      tone: 'error',
      title: 'The key is marked compromised',
      text: `${text} But an owner of the key has said on chain that someone else may hold it.`,
    };
  }
  const [revoker] = judgement.key?.mayBeRevokedBy ?? [];
  return revoker
    ? { tone: 'warn', title: 'The key may be revoked', text: `${text} ${doubtAbout(revoker)}` }
    : { tone: 'ok', title: 'Good attestation', text };
}

/** Whether the address has also put a claim on this key in the registry. */
export function describePublication(
  { address, chainId, claims }: AttestationReport,
  network: Network,
): Wording {
  const other =
    chainId === network.chainId
      ? ''
      : ` The file was made for chain ${chainId}, which this site does not read.`;
  if (!claims) {
    return {
      tone: 'unknown',
      title: 'Could not check whether it is published',
      text: `The registry on ${network.label} could not be read.${other}`,
    };
  }
  const own = claims.filter(({ owner }) => owner.toLowerCase() === address.toLowerCase());
  const claim = own.find(({ state }) => state === 'active') ?? own.at(-1);
  if (!claim) {
    return {
      tone: 'info',
      title: `Not published on ${network.label}`,
      text: `The registry has no good claim by this address on this key.${other}`,
    };
  }
  const { tone, title, text } = describeClaim(claim);
  return {
    tone,
    title: `Published on ${network.label}: ${title.toLowerCase()}`,
    text: text + other,
  };
}
