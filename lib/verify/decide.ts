import type { CheckedClaim } from '@/lib/identity/identity';
import { type ClaimStatus, strictStatus } from '@/lib/identity/status';
import type { NamedSigner } from './readNamedSigner';
import { isMismatch } from './signatureResult';
import type { SignatureReport, SignedReport } from './verifyDocuments';

/** Worst first. `bad` is never said of a signature that matches. */
const CHECK_STATUSES = ['bad', 'doubtful', 'unknown', 'good'] as const;
export type CheckStatus = (typeof CHECK_STATUSES)[number];

/** Whose signatures count: these keys', and these signers'. With none of either, anyone's do. */
export type Pins = { keys: readonly string[]; signers: readonly NamedSigner[] };

export type Weighed = {
  signature: SignatureReport;
  /** One that does not count is `unknown`, however well it matches. */
  status: CheckStatus;
  counts: boolean;
  /** The claim by a named signer through which it counts. */
  claim?: CheckedClaim;
};

export type Decision = {
  status: CheckStatus;
  kind: SignedReport['kind'];
  signatures: Weighed[];
  skipped: number;
  /** The signature that the status is that of. There is none when none counts. */
  deciding?: Weighed;
};

const AS_CHECKED: Record<ClaimStatus, CheckStatus> = {
  good: 'good',
  doubtful: 'doubtful',
  ended: 'doubtful',
  bad: 'bad',
  unknown: 'unknown',
};
/** One good signature is enough, unless another is bad. */
const PRECEDENCE: CheckStatus[] = ['bad', 'good', 'doubtful', 'unknown'];

export const hasPins = ({ keys, signers }: Pins): boolean => keys.length + signers.length > 0;

/** For things that must all be good. */
export function worstOf(statuses: readonly CheckStatus[]): CheckStatus {
  return CHECK_STATUSES.find((status) => statuses.includes(status)) ?? 'unknown';
}

/** One answer for a document, from the statuses that its signatures and the claims already have. */
export function decide(report: SignedReport, pins: Pins = { keys: [], signers: [] }): Decision {
  const signatures = report.signatures.map((signature) => weigh(signature, pins));
  const [deciding] = PRECEDENCE.flatMap(
    (status) => signatures.find((each) => each.counts && each.status === status) ?? [],
  );
  const status = deciding?.status ?? (mayHideOne(report, pins) ? 'unknown' : 'bad');
  return { ...report, status, signatures, deciding };
}

function weigh(signature: SignatureReport, pins: Pins): Weighed {
  const status = checkStatusOf(signature);
  const keys = keysBehind(signature);
  if (!hasPins(pins) || keys.some((key) => pins.keys.includes(key))) {
    return { signature, status, counts: true };
  }
  const claims = pins.signers
    .flatMap((signer) => signer.claims)
    .filter(({ fingerprint, signedBy }) => signedBy && keys.includes(fingerprint));
  const claim = claims.find((each) => each.status === 'good') ?? claims.at(-1);
  if (!claim) return { signature, status: 'unknown', counts: false };
  const both = worstOf([status, AS_CHECKED[strictStatus(claim)]]);
  return { signature, status: both, counts: true, claim };
}

/** The key that matches. Where something is wrong, any key that it was tried with is concerned. */
function keysBehind({ match, finding, doubts, tried }: SignatureReport): string[] {
  const isSound = match && finding.verdict === 'verified' && doubts.length === 0;
  return isSound ? [match.key.fingerprint] : tried;
}

/** `bad` is kept for what was read whole and does not match, as gpg keeps it. */
function checkStatusOf(signature: SignatureReport): CheckStatus {
  if (signature.status !== 'bad' || isMismatch(signature)) return AS_CHECKED[signature.status];
  // It matches with an impossible date, or the key that was found is not its signer's.
  return signature.match ? 'doubtful' : 'unknown';
}

/** Whether a signature that counts may be among those that could not be read or placed. */
function mayHideOne({ signatures, skipped }: SignedReport, { signers }: Pins): boolean {
  return (
    skipped > 0 ||
    signers.some(({ failure }) => failure) ||
    // It may be by a new subkey, which only the keyserver's copy has.
    signatures.some(({ match, keyserver }) => !match && keyserver === 'unreachable')
  );
}
