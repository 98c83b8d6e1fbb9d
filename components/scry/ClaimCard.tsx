import type { ReactNode } from 'react';
import { ClaimTie } from '@/components/claim/ClaimTie';
import { KeyNames } from '@/components/claim/KeyNames';
import { Button } from '@/components/ui/Button';
import { loadedLater } from '@/components/ui/loadedLater';
import { Status } from '@/components/ui/Notice';
import { CardPart, VerdictCard, VerdictNotice } from '@/components/ui/VerdictCard';
import { describeClaim, ensKeyNote, keyserverNote } from '@/lib/identity/advice';
import type { CheckedClaim, Identity } from '@/lib/identity/identity';

// Its code, most of which is the proofs', would hold the verdict up on a slow phone.
const ClaimExtras = loadedLater(
  async () => (await import('./ClaimExtras')).ClaimExtras,
  <CardPart>
    <Status tone="busy">Loading…</Status>
  </CardPart>,
);

type Props = {
  identity: Identity;
  claim: CheckedClaim;
  settled: boolean;
  finished: boolean;
  retry: () => void;
};

const CHECKING = {
  tone: 'busy',
  title: 'Checking…',
  text: 'Looking for any word that this key was withdrawn or stolen.',
} as const;

/** An active claim that is, or once was, good. */
export function ClaimCard({ identity, claim, settled, finished, retry }: Props): ReactNode {
  const { details, fingerprint } = claim;
  if (!details) return null;
  const note = keyserverNote(details);
  const doubt = note && details.keyserver === 'unreachable' && (
    <VerdictNotice tone="warn" title="This may be out of date" text={note}>
      <Button variant="small" onClick={retry}>
        Ask again
      </Button>
    </VerdictNotice>
  );
  const ensNote = ensKeyNote(claim);
  return (
    <article>
      <h2 className="visually-hidden">The claim on the key that ends in {fingerprint.slice(-8)}</h2>
      <VerdictCard verdict={settled ? describeClaim(claim) : CHECKING} doubt={doubt}>
        <ClaimTie claim={claim} note={doubt ? undefined : note} />
        {ensNote && (
          <CardPart>
            <VerdictNotice tone="warn" title="ENS names another key" text={ensNote} />
          </CardPart>
        )}
        <KeyNames userIds={details.key.userIds} />
        {settled && <ClaimExtras {...{ identity, claim, details, finished }} />}
      </VerdictCard>
    </article>
  );
}
