import { adviceForAttestation } from '@/lib/attestation/advice';
import { describeDoubts, NOT_ALL_READ, TONE_OF, describeClaim } from '@/lib/identity/advice';
import type { Network } from '@/lib/settings/networks';
import type { Wording } from '@/lib/text/advice';
import type { AttestationReport } from '../checkAttestation';

/** Whether the file proves that its key and its address signed for each other. */
export function describeAttestation(report: AttestationReport): Wording {
  const { status, doubts, verdict } = report;
  const tone = TONE_OF[status];
  const cause = adviceForAttestation(report, report)?.cause;
  const text = cause ?? 'The key signed for the address, and the wallet signed for the key.';
  switch (status) {
    case 'good':
      return { tone, title: 'Good attestation', text };
    case 'doubtful': {
      const doubt = describeDoubts(doubts);
      return { ...doubt, text: `${text} ${doubt.text}` };
    }
    case 'unknown':
      return verdict === 'verified'
        ? { tone, title: 'Could not check the key', text: `${text} ${NOT_ALL_READ}` }
        : { tone, title: 'Could not check the wallet’s half', text };
    case 'ended':
    case 'bad':
      return report.barred
        ? {
            tone: 'error',
            title: 'Marked compromised',
            text: `${text} But this address has since said on chain that someone else may hold the key.`,
          }
        : { tone: 'error', title: 'The attestation does not verify', text };
  }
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
