import Link from 'next/link';
import { useMemo, useState, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Choice } from '@/components/ui/Choice';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { Status } from '@/components/ui/Notice';
import { PasteField } from '@/components/ui/PasteField';
import { useSettings } from '@/components/ui/SettingsProvider';
import { Publishing } from '@/components/write/Publishing';
import { SendWrite } from '@/components/write/SendWrite';
import { useCompromisedWord } from '@/components/write/useCompromisedWord';
import { listFingerprints } from '@/lib/commands/gpgCommands';
import type { Part } from '@/lib/pgp/trimmedKey';
import { checkOwnKey } from '@/lib/sponsor/checkOwnKey';
import { type Handoff, marksCompromised } from '@/lib/sponsor/handoff';
import type { Account } from '@/lib/wallet/account';
import { effectOf, type KeyWrite } from '@/lib/write/write';
import type { Reviewed } from './Review';

type Props = Reviewed & { handoff: Handoff; payer: Account };

const LABELS: Partial<Record<Handoff['op'], string>> = {
  revoke: 'Revoke the claim',
  'mark-compromised': 'Mark as compromised',
};

/** What the owner confirms before their wallet sends a write that a stranger may have written. */
export function SendAsOwner({ handoff, payer, parts, write: reviewed }: Props): ReactNode {
  const write = effectOf(reviewed);
  const [isMine, setMine] = useState(false);
  const word = useCompromisedWord(marksCompromised(handoff));
  if ('key' in write) return <PublishOwnKey {...{ write, payer, parts }} />;
  return (
    <SendWrite
      request={{ write, payer }}
      label={LABELS[handoff.op] ?? 'Publish the change'}
      danger={write.kind === 'revoke'}
      confirmed={isMine && word.confirmed}
    >
      {word.field}
      <Choice checked={isMine} onChange={setMine}>
        I asked for this change myself, and I understand that it will be public for ever.
      </Choice>
    </SendWrite>
  );
}

function PublishOwnKey(props: { write: KeyWrite; payer: Account; parts: Part[] }): ReactNode {
  const { write, payer, parts } = props;
  const [listing, setListing] = useState('');
  const [isReadOff, setReadOff] = useState(false);
  const check = useMemo(
    () => (listing.trim() ? checkOwnKey(listing, write.fingerprint) : undefined),
    [listing, write.fingerprint],
  );
  const isVouched = useSettings().ownKey === write.fingerprint;
  const is = check && 'is' in check ? check.is : undefined;
  return (
    <>
      {isVouched ? (
        <Status tone="ok">The signet command found this key in your own gpg.</Status>
      ) : (
        <section className="stack">
          <h2>Check that the key is yours</h2>
          <p>
            A stranger’s key can carry your name and sign for your address. Run this where you keep
            your key, and paste what it prints. On another device, type the fingerprint under “sec”.
          </p>
          <CommandBlock command={listFingerprints()} />
          <PasteField
            label="gpg --fingerprint output"
            value={listing}
            rows={4}
            invalid={check !== undefined && !is}
            onChange={setListing}
          >
            {check && 'advice' in check && <AdviceNotice advice={check.advice} />}
            {is === 'own' && <Status tone="ok">Your gpg lists this key as yours.</Status>}
            {is === 'named' && (
              <Choice checked={isReadOff} onChange={setReadOff}>
                I read this fingerprint from my own gpg, and not from this page or a message.
              </Choice>
            )}
          </PasteField>
        </section>
      )}
      <Publishing
        request={{ write, payer }}
        prepared={{ parts, leftOut: [] }}
        settled={isVouched || is === 'own' || (is === 'named' && isReadOff)}
        beside={
          <Link href="/" prefetch={false}>
            Choose what to publish instead
          </Link>
        }
      />
    </>
  );
}
