import type { ReactNode } from 'react';
import { KeyserverWatch } from '@/components/key/KeyserverWatch';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { NumberedStep } from '@/components/ui/NumberedSteps';
import { useSettings } from '@/components/ui/SettingsProvider';
import { sendKey, uploadKey } from '@/lib/commands/gpgCommands';
import type { KeyFacts } from '@/lib/pgp/keyFacts';

/** A key, and what its copies say. In an `outage`, nothing is known of the keyserver's. */
export type Copies = { fingerprint: string; stored?: KeyFacts; served?: KeyFacts; outage: boolean };

type Props = Copies & {
  /** False where the change is to a user ID with no email, which the keyserver never serves. */
  viaKeyserver: boolean;
  until: (key: KeyFacts) => boolean;
  done: string;
};

/** The steps that follow any change to a key's proofs: the keyserver, then the chain. */
export function SpreadChange({
  fingerprint,
  stored,
  served,
  outage,
  viaKeyserver,
  until,
  done,
}: Props): ReactNode {
  const { keyserverUrl } = useSettings();
  const confirmed = outage || Boolean(served?.userIds.length);
  return (
    <>
      {viaKeyserver && (
        <NumberedStep title="Send the key to the keyserver">
          <p>
            It is the public directory where others fetch your key.
            {!confirmed &&
              ' Open the link that this prints, and confirm your email. Until then it hides your proofs.'}
          </p>
          <CommandBlock command={(confirmed ? sendKey : uploadKey)(fingerprint, keyserverUrl)} />
          <KeyserverWatch fingerprint={fingerprint} until={until} done={done} />
        </NumberedStep>
      )}
      <NumberedStep title={stored ? 'Update the key stored on chain' : 'Make the claim'}>
        {stored && (
          <p>
            {viaKeyserver
              ? 'This costs a network fee. Scry reads the keyserver too, but other sites, such as thurin.id, read only the copy on chain.'
              : 'The keyserver does not carry this change, so others see it only after an update, which costs a network fee. On the next page, paste your key from gpg.'}
          </p>
        )}
        <div className="row">
          <ButtonLink href={stored ? `/manage#update/${fingerprint}` : '/'}>
            {stored ? 'Update the stored key' : 'Make the claim'}
          </ButtonLink>
        </div>
      </NumberedStep>
    </>
  );
}
