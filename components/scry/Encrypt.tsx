import { proxy } from 'comlink';
import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { withWorker } from '@/components/key/withWorker';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { CodeBlock } from '@/components/ui/CodeBlock';
import { DownloadButton } from '@/components/ui/DownloadButton';
import field from '@/components/ui/Field.module.css';
import { FileField } from '@/components/ui/FileField';
import { Live, Notice } from '@/components/ui/Notice';
import { PgpFailed, RetryNotice } from '@/components/ui/RetryNotice';
import { Sentence } from '@/components/ui/Sentence';
import { useTask } from '@/components/ui/useTask';
import { Working } from '@/components/ui/Working';
import type { CheckedClaim, Identity } from '@/lib/identity/identity';
import type { Recipient } from '@/lib/pgp/encryptStream';
import { idOf } from '@/lib/registry/claim';
import { visibleText } from '@/lib/text/visibleText';
import { adviceForRefusal, describeChoice, ON_PAGE, warningsFor } from '@/lib/use/advice';
import { keysFor } from '@/lib/use/keysFor';
import type { EncryptFunctions } from './encrypt.worker';

const start = (): Worker =>
  new Worker(new URL('./encrypt.worker.ts', import.meta.url), { type: 'module' });

type Props = { identity: Identity; claim: CheckedClaim; takesFocus: boolean };

export function Encrypt({ identity, claim, takesFocus }: Props): ReactNode {
  const { data: found, ...task } = useTask({
    queryKey: ['encrypt to', idOf(claim), useId()],
    queryFn: ({ signal }) =>
      withWorker(start, signal, ({ findParts }: EncryptFunctions) =>
        keysFor(identity, 'encrypt', { findParts, now: new Date(), picked: claim }),
      ),
    gcTime: 0,
  });
  if (task.isError) return <PgpFailed onRetry={task.refetch} />;
  if (!found) return <Notice tone="busy" title="Reading the key…" />;
  if ('reason' in found) return <AdviceNotice advice={adviceForRefusal(found, identity)} />;
  const [chosen] = found.keys;
  return (
    <>
      <p>
        <Sentence text={describeChoice(chosen, 'encrypt')} />
      </p>
      {warningsFor(found).map((advice) => (
        <AdviceNotice key={advice.cause} tone="warn" advice={advice} />
      ))}
      <Form
        recipient={{ key: chosen.key, part: chosen.parts[0].fingerprint }}
        {...{ takesFocus }}
      />
    </>
  );
}

function Form({ recipient, takesFocus }: { recipient: Recipient; takesFocus: boolean }): ReactNode {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const [text, setText] = useState('');
  const [file, setFile] = useState<File>();
  const [isFile, setIsFile] = useState(false);
  // Zero whenever the input changes, since a result never outlives what it was made for.
  const [attempt, setAttempt] = useState(0);
  const input = isFile ? file : text;
  const run = (): void => setAttempt(attempt + 1);

  function cancel(): void {
    setAttempt(0);
    button.current?.focus();
  }

  return (
    <div className="stack" onChange={() => setAttempt(0)}>
      {isFile ? (
        <FileField label="File to encrypt" onChange={setFile}>
          {ON_PAGE.staysHere}
        </FileField>
      ) : (
        <div className={field.field}>
          <label htmlFor={id} className={field.label}>
            Message to encrypt
          </label>
          {/* Spell checkers can send a field's text to a server, and autocomplete would keep it. */}
          <textarea
            id={id}
            className={`${field.input} ${field.prose}`}
            value={text}
            rows={5}
            autoFocus={takesFocus}
            spellCheck={false}
            autoComplete="off"
            autoCorrect="off"
            data-gramm="false"
            aria-describedby={`${id}-hint`}
            onChange={({ target }) => setText(target.value)}
          />
          <p id={`${id}-hint`} className="muted small">
            {ON_PAGE.staysHere}
          </p>
        </div>
      )}
      <div className="row">
        <Button ref={button} variant="primary" onClick={run}>
          Encrypt
        </Button>
        <Button
          variant="link"
          onClick={() => {
            setIsFile(!isFile);
            setFile(undefined);
            setAttempt(0);
          }}
        >
          {isFile ? 'Write a message instead' : 'Choose a file instead'}
        </Button>
      </div>
      <Live>
        {attempt > 0 && !input && <AdviceNotice advice={ON_PAGE.nothingGiven} />}
        {attempt > 0 && input && (
          <Encrypting key={attempt} retry={run} {...{ recipient, input, cancel }} />
        )}
      </Live>
    </div>
  );
}

type Job = { recipient: Recipient; input: string | File; retry: () => void; cancel: () => void };

function Encrypting({ recipient: { key, part }, input, retry, cancel }: Job): ReactNode {
  const [share, setShare] = useState<number>();
  const [outcome, setOutcome] = useState<{ encrypted?: string | Blob }>();

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const isText = typeof input === 'string';
    withWorker(start, signal, async ({ encrypt }: EncryptFunctions) => {
      const data = isText ? new Blob([input]) : input;
      const encrypted = await encrypt({ key, part }, data, isText, proxy(setShare));
      return isText ? encrypted.text() : encrypted;
    }).then(
      (encrypted) => setOutcome({ encrypted }),
      () => signal.aborted || setOutcome({}),
    );
    return () => controller.abort();
  }, [key, part, input]);

  if (!outcome) return <Working title="Encrypting…" {...{ share, cancel }} />;
  const { encrypted } = outcome;
  if (!encrypted) return <RetryNotice advice={ON_PAGE.failed} onRetry={retry} />;
  const fileName = typeof input === 'string' ? 'message.asc' : `${input.name}.gpg`;
  return (
    <>
      <AdviceNotice tone="info" advice={ON_PAGE.done}>
        {typeof encrypted !== 'string' && (
          <DownloadButton fileName={fileName} content={encrypted}>
            Download {visibleText(fileName)}
          </DownloadButton>
        )}
      </AdviceNotice>
      {typeof encrypted === 'string' && (
        <div aria-live="off">
          <CodeBlock label="Encrypted message" text={encrypted} fileName={fileName} />
        </div>
      )}
    </>
  );
}
