import type { UseQueryResult } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { PgpFailed } from '@/components/pgp/PgpFailed';
import { useSettings } from '@/components/settings/SettingsProvider';
import { Button } from '@/components/ui/Button';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { Disclosure } from '@/components/ui/Disclosure';
import { Live } from '@/components/ui/Live';
import { Notice, Status } from '@/components/ui/Notice';
import { PasteField } from '@/components/ui/PasteField';
import { exportKey, sendKey, uploadKey } from '@/lib/commands/gpgCommands';
import {
  describeGap,
  isOutage,
  type KeyserverCopy,
  type KeyserverGap,
} from '@/lib/keyserver/keyserverCopy';

type Props = {
  fingerprint: string;
  keyserver: UseQueryResult<KeyserverCopy>;
  gap?: KeyserverGap;
  value: string;
  onChange: (text: string) => void;
  /** What is wrong with the key, shown beside its field. */
  refusal?: ReactNode;
};

/** Where the public key comes from: the keyserver, or a field that opens when that will not do. */
export function KeySource({
  fingerprint,
  keyserver,
  gap,
  value,
  onChange,
  refusal,
}: Props): ReactNode {
  const { keyserverUrl } = useSettings();
  const { host } = new URL(keyserverUrl);
  const [opened, setOpened] = useState(false);
  // Once open it stays so: a field must not vanish under someone's hands.
  if (!opened && (gap !== undefined || value !== '')) setOpened(true);
  const copy = keyserver.data;

  const askAgain = (
    <Button variant="small" busy={keyserver.isFetching} onClick={() => void keyserver.refetch()}>
      Ask the keyserver again
    </Button>
  );

  return (
    <div className="stack">
      <Live>
        {keyserver.isPending && <Status tone="busy">Asking {host} for your public key…</Status>}
        {keyserver.isError && <PgpFailed onRetry={keyserver.refetch} />}
        {copy?.facts && !gap && <Status tone="info">Your public key was found on {host}.</Status>}
        {copy && gap && (
          <Notice tone="info" title={describeGap(gap, keyserverUrl)}>
            <p>Export the key from your own gpg instead, and paste it below.</p>
            <div className="row">{askAgain}</div>
            {!isOutage(copy) && <UploadHelp fingerprint={fingerprint} gap={gap} />}
          </Notice>
        )}
      </Live>
      {opened ? (
        <>
          <CommandBlock command={exportKey(fingerprint)} label="Export command" />
          <PasteField
            label="Public key"
            value={value}
            placeholder={
              '-----BEGIN PGP PUBLIC KEY BLOCK-----\n…\n-----END PGP PUBLIC KEY BLOCK-----'
            }
            rows={5}
            invalid={Boolean(refusal) && value !== ''}
            onChange={onChange}
          >
            {refusal}
          </PasteField>
        </>
      ) : (
        <p>
          <Button variant="link" onClick={() => setOpened(true)}>
            Paste the public key yourself
          </Button>
        </p>
      )}
    </div>
  );
}

function UploadHelp({ fingerprint, gap }: { fingerprint: string; gap: KeyserverGap }): ReactNode {
  const { keyserverUrl } = useSettings();
  const first = gap === 'missing' || gap === 'no-user-id';
  return (
    <Disclosure summary="Or put it on the keyserver">
      <p>
        Signet never uploads your key. This command does, and makes it public there.
        {first && ' Follow the link that it prints to confirm your email.'} Then ask again.
      </p>
      <CommandBlock
        command={(first ? uploadKey : sendKey)(fingerprint, keyserverUrl)}
        label="Upload command"
      />
    </Disclosure>
  );
}
