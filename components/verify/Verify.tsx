'use client';

import { lazy, Suspense, useRef, useState, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { CodeBlock } from '@/components/ui/CodeBlock';
import { Disclosure } from '@/components/ui/Disclosure';
import { FileField } from '@/components/ui/FileField';
import { Notice } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { PasteField } from '@/components/ui/PasteField';
import type { Advice } from '@/lib/text/advice';
import { adviceForUnread } from '@/lib/verify/advice/adviceForUnread';
import { readSignedPaste } from '@/lib/verify/readSignedPaste';
import type { SignedPaste } from '@/lib/verify/signedPaste';
import type { ToVerify } from '@/lib/verify/verifyPaste';

const Verification = lazy(async () => ({ default: (await import('./Verification')).Verification }));

export function Verify(): ReactNode {
  const [input, setInput] = useState<ToVerify>({ paste: '' });
  const [text, setText] = useState('');
  const [takesFile, setTakesFile] = useState(true);
  const [attempt, setAttempt] = useState(0);
  const [problem, setProblem] = useState<Advice>();
  const reading = useRef<Promise<SignedPaste | undefined>>(undefined);
  const form = useRef<HTMLDivElement>(null);
  const keyField = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);

  // A result never outlives what it was made for.
  function change(part: Partial<ToVerify>): void {
    setInput((before) => ({ ...before, ...part }));
    setAttempt(0);
  }

  /** Gives nothing when a reader's code could not be loaded, which the check itself then reports. */
  function read(paste: ToVerify['paste']): Promise<SignedPaste | undefined> {
    return (reading.current = readSignedPaste(paste).catch(() => undefined));
  }

  async function changePaste(pasted: string, bytes?: Uint8Array): Promise<void> {
    const paste = bytes ?? pasted;
    setText(pasted);
    setProblem(undefined);
    change({ paste });
    const pending = read(paste);
    const signed = await pending;
    if (reading.current !== pending) return;
    // Beside a message or a commit, a chosen file would look as if it had been checked.
    const mayNeedFile = signed?.kind === 'detached' || signed?.kind === 'unread';
    setTakesFile(mayNeedFile);
    if (!mayNeedFile) setInput((before) => ({ ...before, file: undefined }));
  }

  async function start(): Promise<void> {
    const pending = reading.current ?? read(input.paste);
    const signed = await pending;
    if (reading.current !== pending) return;
    if (signed?.kind !== 'unread') return setAttempt((before) => before + 1);
    setProblem(adviceForUnread(signed.problem));
    form.current?.querySelector('textarea')?.focus();
  }

  function cancel(): void {
    setAttempt(0);
    button.current?.focus();
  }

  function askForKey(): void {
    keyField.current?.closest('details')?.setAttribute('open', '');
    keyField.current?.querySelector('textarea')?.focus();
  }

  return (
    <div ref={form} className="stack loose">
      <PageHeading title="Who signed this?">
        Check the PGP signature on a message, a mail, a download, a git commit or a Signet
        attestation file. What was signed stays in your browser: only the signer is looked up.
      </PageHeading>
      <PasteField
        label="Signed text or signature"
        value={text}
        placeholder={'-----BEGIN PGP SIGNED MESSAGE-----\n…'}
        rows={7}
        invalid={!!problem}
        onChange={(pasted, bytes) => void changePaste(pasted, bytes)}
      >
        {problem && <AdviceNotice advice={problem} />}
      </PasteField>
      {takesFile && (
        <FileField label="Signed file" onChange={(file) => change({ file })}>
          Only for a download that comes with a .sig or .asc file. Choose that above, and the
          download itself here. If what is signed is a list of checksums, choose the list here: the
          downloads come after.
        </FileField>
      )}
      <div className="stack tight">
        <Disclosure summary="For a git commit or tag">
          <p>
            Run this in the repository, and paste all that it prints. For another commit or a tag,
            put its name in place of HEAD.
          </p>
          <CodeBlock label="Command" text="git cat-file -p HEAD" />
        </Disclosure>
        <Disclosure summary="Give the signer’s key yourself">
          <p>
            Signet looks for the key by itself. If it finds none, get the signer’s public key from
            them or their website.
          </p>
          <div ref={keyField}>
            <PasteField
              label="Signer’s public key"
              value={input.key ?? ''}
              rows={4}
              onChange={(key) => change({ key })}
            />
          </div>
        </Disclosure>
      </div>
      <div className="row">
        <Button ref={button} variant="primary" onClick={() => void start()}>
          Verify
        </Button>
      </div>
      {attempt > 0 && (
        <Suspense fallback={<Notice tone="busy" title="Looking for the signer’s key…" />}>
          <Verification
            key={attempt}
            retry={() => void start()}
            {...{ input, cancel, askForKey }}
          />
        </Suspense>
      )}
    </div>
  );
}
