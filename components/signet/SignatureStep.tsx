import type { ReactNode } from 'react';
import { KeySource } from '@/components/key/KeySource';
import { useKeyserverCopy } from '@/components/key/useKeyserverCopy';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { Live, Notice, Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { PasteField } from '@/components/ui/PasteField';
import { PgpFailed } from '@/components/ui/RetryNotice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { adviceFor } from '@/lib/claim/advice/adviceFor';
import type { Judgement } from '@/lib/claim/judgement';
import { newKey, signStatement } from '@/lib/commands/gpgCommands';
import { gapIn } from '@/lib/keyserver/keyserverCopy';
import { Back, Continue } from './StepButtons';
import type { StepProps } from './useDraft';
import { useVerdict } from './useVerdict';
import { Warnings } from './Warnings';

function faultsTheKey(judgement: Judgement): boolean {
  if (judgement.verdict === 'unreadable') return judgement.field === 'key';
  if (judgement.verdict === 'wrong-key') return judgement.reason === 'not-the-claimed-key';
  return judgement.verdict === 'no-user-id' || judgement.verdict === 'key-expired';
}

export function SignatureStep({ draft, dispatch }: StepProps): ReactNode {
  const { address, fingerprint = '' } = draft;
  const { keyserverUrl } = useSettings();
  const keyserver = useKeyserverCopy(fingerprint);
  const verdict = useVerdict(draft, keyserver);
  // Against the keyserver's copy alone, so that what it lacks is still told once a key is pasted.
  const served = useVerdict({ ...draft, publicKey: '' }, keyserver);
  const keyPasted = draft.publicKey.trim() !== '';
  // If the person's own export lacks the signer too, the keyserver is not at fault.
  const blameless = keyPasted && verdict.data?.verdict === 'wrong-key';
  const gap = keyserver.data && gapIn(keyserver.data, blameless ? undefined : served.data);

  const revoked = keyserver.data?.facts?.revoked;
  const judgement = revoked ? undefined : verdict.data;
  const verified = judgement?.verdict === 'verified';
  const refusal = judgement && !verified && (
    <AdviceNotice advice={adviceFor(judgement, { address, fingerprint, keyserverUrl })} />
  );
  const keyAtFault = judgement !== undefined && faultsTheKey(judgement);

  return (
    <div className="stack loose">
      <PageHeading title="Sign your address with gpg" takesFocus>
        Run this command in a terminal, and paste all that it prints. gpg may ask for your key’s
        passphrase: give it to gpg, never to this page.
      </PageHeading>
      {revoked && (
        <AdviceNotice
          advice={{
            cause: `This key is revoked on ${new URL(keyserverUrl).host}.`,
            cure: 'A claim on it would never verify, whichever copy you paste. Make a new key, and claim that one.',
            commands: [newKey()],
          }}
        />
      )}
      <CommandBlock command={signStatement(address, fingerprint)} />
      <PasteField
        label="Signed message"
        value={draft.signedMessage}
        placeholder={'-----BEGIN PGP SIGNED MESSAGE-----\n…\n-----END PGP SIGNATURE-----'}
        rows={7}
        invalid={Boolean(refusal) && !keyAtFault}
        onChange={(text) => dispatch({ type: 'typed', field: 'signedMessage', text })}
      >
        {verdict.isError && <PgpFailed onRetry={verdict.refetch} />}
        {!keyAtFault && refusal}
        {keyAtFault && !keyPasted && (
          <Status tone="info">To check this signature, Signet needs your public key, below.</Status>
        )}
      </PasteField>
      <KeySource
        fingerprint={fingerprint}
        keyserver={keyserver}
        gap={gap}
        value={draft.publicKey}
        onChange={(text) => dispatch({ type: 'typed', field: 'publicKey', text })}
        // With nothing pasted the gap tells the cause, but only the verdict says how to extend a key.
        refusal={keyAtFault && (keyPasted || judgement.verdict === 'key-expired') && refusal}
      />
      {/* Below both fields, since either may be the last one filled. */}
      <Live>
        {verdict.isLoading && <Notice tone="busy" title="Checking the signature…" />}
        {verified && <Notice tone="ok" title="Verified: your key signed this address." />}
        {verified && <Warnings judgement={judgement} address={address} />}
      </Live>
      <div className="row">
        <Continue to="review" dispatch={dispatch} disabled={!verified} />
        <Back to="fingerprint" dispatch={dispatch} />
      </div>
    </div>
  );
}
