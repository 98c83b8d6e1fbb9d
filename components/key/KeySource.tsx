import type { UseQueryResult } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { Disclosure } from '@/components/ui/Disclosure';
import { Live, Notice, Status } from '@/components/ui/Notice';
import { PasteField } from '@/components/ui/PasteField';
import { PgpFailed } from '@/components/ui/RetryNotice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { exportKey, sendKey, uploadKey } from '@/lib/commands/gpgCommands';
import { describeGap } from '@/lib/keyserver/advice';
import { isOutage, type KeyserverCopy, type KeyserverGap } from '@/lib/keyserver/keyserverCopy';
import { AskKeyserverAgain } from './KeyserverOutage';

type Props = {
  fingerprint: string;
  keyserver: UseQueryResult<KeyserverCopy>;
  gap?: KeyserverGap;
  value: string;
  onChange: (text: string) => void;
  /** What is wrong with the key, shown beside its field. */
  refusal?: ReactNode;
  /** A command further up prints the key, so none is shown here. */
  printedAbove?: boolean;
};

/** Where the public key comes from: the keyserver, or a field that opens when that will not do. */
export function KeySource({
  fingerprint,
  keyserver,
  gap,
  value,
  onChange,
  refusal,
  printedAbove,
}: Props): ReactNode {
  const { keyserverUrl } = useSettings();
  const { host } = new URL(keyserverUrl);
  const [opened, setOpened] = useState(false);
  // Once open it stays so: a field must not vanish under someone's hands.
  if (!opened && (gap !== undefined || value !== '')) setOpened(true);
  const copy = keyserver.data;

  return (
    <section className={opened ? 'stack' : 'stack tight'}>
      <h2>Your public key</h2>
      <Live>
        {keyserver.isPending && <Status tone="busy">Looking for it on {host}…</Status>}
        {keyserver.isError && <PgpFailed onRetry={keyserver.refetch} />}
        {copy?.facts && !gap && (
          <p className="muted">
            It was found on the keyserver, {host}: a public directory of keys.
          </p>
        )}
        {copy && gap && (
          <Notice tone="info" title={describeGap(gap, keyserverUrl)}>
            <p>A keyserver is a directory of keys. You can do without it, by pasting your key.</p>
            <AskKeyserverAgain keyserver={keyserver} />
          </Notice>
        )}
      </Live>
      {opened ? (
        <>
          <p className="muted">
            {printedAbove
              ? 'The paste above fills in this field too. You can also give the key here by itself.'
              : 'This command prints the public half of your key, which holds no secret. Run it, and paste all that it prints.'}
          </p>
          {!printedAbove && <CommandBlock command={exportKey(fingerprint)} />}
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
          {copy && gap && !isOutage(copy) && <UploadHelp fingerprint={fingerprint} gap={gap} />}
        </>
      ) : (
        <p className="small">
          <Button variant="link" onClick={() => setOpened(true)}>
            Paste the public key yourself
          </Button>
        </p>
      )}
    </section>
  );
}

function UploadHelp({ fingerprint, gap }: { fingerprint: string; gap: KeyserverGap }): ReactNode {
  const { keyserverUrl } = useSettings();
  const first = gap === 'missing' || gap === 'no-user-id';
  return (
    <Disclosure summary="Or put it on the keyserver">
      <p>
        Signet never uploads your key. This command does, for anyone to find.
        {first && ' Follow the link that it prints to confirm your email.'} Then ask the keyserver
        again.
      </p>
      <CommandBlock command={(first ? uploadKey : sendKey)(fingerprint, keyserverUrl)} />
    </Disclosure>
  );
}
