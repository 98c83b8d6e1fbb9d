import type { ReactNode } from 'react';
import { KeySource } from '@/components/key/KeySource';
import { useKnownKey } from '@/components/key/useKnownKey';
import { Warnings } from '@/components/key/Warnings';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { Live, Notice, Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { PasteField } from '@/components/ui/PasteField';
import { PgpFailed } from '@/components/ui/RetryNotice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { VerdictNotice } from '@/components/ui/VerdictCard';
import { adviceFor } from '@/lib/claim/advice/adviceFor';
import type { Judgement } from '@/lib/claim/judgement';
import { newKey, signAndExport, signStatement } from '@/lib/commands/gpgCommands';
import { describeDoubts, NOT_ALL_READ, TONE_OF } from '@/lib/identity/advice';
import { type Assessment, statusOfDraft } from '@/lib/identity/status';
import { gapIn } from '@/lib/keyserver/keyserverCopy';
import { KEY_BARRED } from '@/lib/write/advice/adviceForRefusal';
import { Back, Continue } from './StepButtons';
import type { StepProps } from './useDraft';
import { useVerdict } from './useVerdict';

function faultsTheKey(judgement: Judgement): boolean {
  if (judgement.verdict === 'unreadable') return judgement.field === 'key';
  if (judgement.verdict === 'wrong-key') return judgement.reason === 'not-the-claimed-key';
  return judgement.verdict === 'no-user-id' || judgement.verdict === 'key-expired';
}

export function SignatureStep({ draft, dispatch }: StepProps): ReactNode {
  const { address, fingerprint = '' } = draft;
  const { keyserverUrl } = useSettings();
  const { keyserver, known } = useKnownKey(fingerprint);
  const verdict = useVerdict(draft, known);
  // With nothing pasted, so that what the keyserver's copy lacks is still told once a key is.
  const served = useVerdict({ ...draft, publicKey: '' }, known);
  const keyPasted = draft.publicKey.trim() !== '';
  // If the person's own export lacks the signer too, the keyserver is not at fault.
  const blameless = keyPasted && verdict.data?.verdict === 'wrong-key';
  const gap = keyserver.data && gapIn(keyserver.data, blameless ? undefined : served.data);
  // As far as that shows before there is a signature, so that the command does not change with one.
  const needsKey = !keyserver.data || gapIn(keyserver.data) !== undefined;
  const signedAlone = draft.signedMessage.trim() !== '' && !keyPasted;

  const revoked = known.data?.merged?.facts.revoked;
  const judgement = revoked ? undefined : verdict.data;
  const verified = judgement?.verdict === 'verified';
  const refusal = judgement && !verified && (
    <AdviceNotice advice={adviceFor(judgement, { address, fingerprint, keyserverUrl })} />
  );
  const assessment = verified && statusOfDraft(judgement, address, known.data?.claims);
  const keyAtFault = judgement !== undefined && faultsTheKey(judgement);

  return (
    <div className="stack loose">
      <PageHeading title="Sign your address with gpg" takesFocus>
        Run this command in a terminal, and paste all that it prints. gpg may ask for your key’s
        passphrase: give it to gpg, never to this page.
      </PageHeading>
      {draft.isSample && (
        <Notice tone="info" title="The sample key has done this step for you.">
          <p>
            Below is what the command would print for a key of your own. Look it over, and continue.
          </p>
        </Notice>
      )}
      {revoked && (
        <AdviceNotice
          advice={{
            cause: `This key is revoked ${keyserver.data?.facts?.revoked ? `on ${new URL(keyserverUrl).host}` : 'in a published copy of it'}.`,
            cure: 'A claim on it would never verify, whichever copy you paste. Make a new key, and claim that one.',
            commands: [newKey()],
          }}
        />
      )}
      {keyserver.isPending ? (
        <Status tone="busy">The command comes once the keyserver has answered…</Status>
      ) : (
        <div className="stack tight">
          <CommandBlock
            command={(needsKey ? signAndExport : signStatement)(address, fingerprint)}
          />
          {needsKey && (
            <p className="muted small">
              It prints your signature, and then the public half of your key, which holds no secret.
              Paste both at once.
            </p>
          )}
        </div>
      )}
      <PasteField
        label="Signed message"
        value={draft.signedMessage}
        placeholder={'-----BEGIN PGP SIGNED MESSAGE-----\n…\n-----END PGP SIGNATURE-----'}
        rows={7}
        invalid={Boolean(refusal) && !keyAtFault}
        onChange={(text) => dispatch({ type: 'typed', field: 'signedMessage', text })}
      >
        {verdict.isError && <PgpFailed onRetry={verdict.refetch} />}
        {known.isError && <PgpFailed onRetry={known.refetch} />}
        {!keyAtFault && refusal}
        {keyAtFault && !keyPasted && (
          <Status tone="info">To check this signature, Signet needs your public key, below.</Status>
        )}
      </PasteField>
      <KeySource
        fingerprint={fingerprint}
        keyserver={keyserver}
        gap={gap}
        printedAbove={needsKey && !signedAlone}
        value={draft.publicKey}
        onChange={(text) => dispatch({ type: 'typed', field: 'publicKey', text })}
        // With nothing pasted the gap tells the cause, but only the verdict says how to extend a key.
        refusal={keyAtFault && (keyPasted || judgement.verdict === 'key-expired') && refusal}
      />
      {/* Below both fields, since either may be the last one filled. */}
      <Live>
        {(verdict.isLoading || (known.isLoading && draft.signedMessage !== '')) && (
          <Notice tone="busy" title="Checking the signature…" />
        )}
        {assessment && <Signed {...assessment} />}
        {verified && <Warnings judgement={judgement} address={address} />}
      </Live>
      <div className="row">
        <Continue to="review" dispatch={dispatch} disabled={!verified} />
        <Back to="fingerprint" dispatch={dispatch} />
      </div>
    </div>
  );
}

/** The signature is right. Whether that earns a green check depends on the key's history. */
function Signed({ status, doubts }: Assessment): ReactNode {
  if (status === 'good')
    return <Notice tone="ok" title="Verified: your key signed this address." />;
  if (status === 'ended') return <AdviceNotice advice={KEY_BARRED} />;
  const text = status === 'doubtful' ? describeDoubts(doubts).text : NOT_ALL_READ;
  return <VerdictNotice tone={TONE_OF[status]} title="Your key signed this address." text={text} />;
}
