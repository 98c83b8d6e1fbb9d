import type { Address } from 'viem';
import type { Claim } from '@/lib/registry/claim';
import type { CheckedClaim, Identity, JudgedClaim } from './identity';
import type { Query } from './parseQuery';

export const idOf = ({ owner, index }: Claim): string => `${owner}/${index}`;

const NOT_VERIFIED = {
  checkable: false,
  link: null,
  reason: 'Proofs are checked only for a verified claim.',
};

/** What a lookup has learned so far, and the one place that decides what is verified. */
export class Findings {
  resolvedAddress: Address | null = null;
  /** The claims that answer the query, in the order they are shown. */
  listed: Claim[] = [];
  /** Those, and other owners' claims on the same keys. */
  readonly judged = new Map<string, JudgedClaim>();
  readonly revokedCopies = new Map<string, Uint8Array[]>();
  total = 0;
  readonly names = new Map<Address, string | null>();
  settled = false;

  constructor(public query: Query) {}

  get onceGood(): JudgedClaim[] {
    return [...this.judged.values()].filter(({ details }) => details);
  }

  toIdentity(): Identity {
    const marks = this.onceGood.filter(({ revokeReason }) => revokeReason === 'compromised');
    const claims = this.listed.flatMap((claim) => this.judged.get(idOf(claim)) ?? []);
    return {
      query: this.query,
      resolvedAddress: this.resolvedAddress,
      claims: claims.map((claim) => this.check(claim, marks)),
      revokedCopies: this.revokedCopies,
      progress: { judged: this.judged.size, total: this.total },
      settled: this.settled,
    };
  }

  private check(claim: JudgedClaim, marks: JudgedClaim[]): CheckedClaim {
    const { details, state, judgement, fingerprint, owner } = claim;
    if (!details) return { ...claim, verified: false, compromisedBy: null, ensName: null };
    const compromisedBy =
      marks.find((mark) => mark !== claim && mark.fingerprint === fingerprint) ?? null;
    const verified =
      this.settled && state === 'active' && judgement.verdict === 'verified' && !compromisedBy;
    const proofs = details.proofs.map((proof) =>
      verified ? proof : { ...proof, ...NOT_VERIFIED },
    );
    const ensName = this.names.get(owner) ?? null;
    return { ...claim, details: { ...details, proofs }, verified, compromisedBy, ensName };
  }
}
