import type { ReactNode } from 'react';
import { ChangeList } from '@/components/key/ChangeList';
import { pgp } from '@/components/key/pgp';
import { Warnings } from '@/components/key/Warnings';
import { Notice, Status } from '@/components/ui/Notice';
import { PgpFailed } from '@/components/ui/RetryNotice';
import { TiedKey } from '@/components/ui/Tie';
import { Untrusted } from '@/components/ui/Untrusted';
import { useTask } from '@/components/ui/useTask';
import type { CheckedClaim } from '@/lib/identity/identity';
import { base64Of } from '@/lib/packets/base64';
import type { Part } from '@/lib/pgp/trimmedKey';
import { reviewPayload } from '@/lib/sponsor/reviewPayload';
import type { KeyWrite } from '@/lib/write/write';

type Props = {
  write: KeyWrite;
  /** The claim that it updates or replaces. */
  claim?: CheckedClaim;
  children: (parts: Part[]) => ReactNode;
};

/** Everything in a key that someone else prepared. It goes on chain as it is, with nothing trimmed. */
export function KeyContents({ write, claim, children }: Props): ReactNode {
  const { owner, fingerprint } = write;
  const storedKey = claim?.fingerprint === fingerprint ? claim.stored.key : undefined;
  const { data, isError, refetch } = useTask({
    queryKey: ['chain', 'contents', write],
    queryFn: () => reviewPayload(pgp, write, storedKey, new Date()),
    gcTime: 0,
  });
  if (isError) return <PgpFailed onRetry={refetch} />;
  if (!data) return <Status tone="busy">Reading the key…</Status>;
  const { judgement, changes, names, proofs, photos, texts, parts } = data;
  return (
    <>
      <Warnings judgement={judgement} address={owner} />
      {changes && <ChangeList changes={changes} revocation={judgement.verdict !== 'verified'} />}
      <section className="card stack">
        <h2>Public for ever</h2>
        <TiedKey fingerprint={fingerprint} names={names} address={owner} />
        {proofs.map((proof) => (
          <p key={proof} className="muted small">
            Proof: <Untrusted text={proof} />
          </p>
        ))}
        {photos.length + texts.length > 0 && (
          <Notice tone="warn" title="This is in the key too, and becomes public with it:">
            <ul>
              {photos.map((photo, position) => (
                <li key={position}>
                  <p>
                    A photo, of {photo.length.toLocaleString('en')} bytes, with whatever its file
                    records:
                  </p>
                  <img
                    src={`data:image/jpeg;base64,${base64Of(photo)}`}
                    alt="The key’s photo"
                    width={96}
                  />
                </li>
              ))}
              {texts.map(({ label, text }) => (
                <li key={`${label}:${text}`}>
                  {label}: <Untrusted text={text} />
                </li>
              ))}
            </ul>
          </Notice>
        )}
      </section>
      {children(parts)}
    </>
  );
}
