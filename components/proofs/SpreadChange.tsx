import type { ReactNode } from 'react';
import { KeyserverWatch } from '@/components/manage/KeyserverWatch';
import { useSettings } from '@/components/settings/SettingsProvider';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { NumberedStep } from '@/components/ui/NumberedSteps';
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
          {!confirmed && (
            <p>
              Follow the link that this prints, and confirm your email. Until then the keyserver
              hides your proofs.
            </p>
          )}
          <CommandBlock command={(confirmed ? sendKey : uploadKey)(fingerprint, keyserverUrl)} />
          <KeyserverWatch fingerprint={fingerprint} until={until} done={done} />
        </NumberedStep>
      )}
      <NumberedStep title={stored ? 'Update the stored copy' : 'Make the claim'}>
        {stored && (
          <p>
            {viaKeyserver
              ? 'Scry reads the keyserver too, but thurin.id reads only the copy on chain. The update costs a network fee.'
              : 'The keyserver does not carry this change, so only an update tells readers. Paste your own export of the key there.'}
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
