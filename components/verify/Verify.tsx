'use client';

import { lazy, Suspense, useRef, useState, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { CodeBlock } from '@/components/ui/CodeBlock';
import { Disclosure } from '@/components/ui/Disclosure';
import { Notice } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { PasteField } from '@/components/ui/PasteField';
import type { Advice } from '@/lib/text/advice';
import { readSignedPaste } from '@/lib/verify/readSignedPaste';
import type { ToVerify } from '@/lib/verify/verifyPaste';
import { FileField } from './FileField';

const Verification = lazy(async () => ({ default: (await import('./Verification')).Verification }));

export function Verify(): ReactNode {
  const [input, setInput] = useState<ToVerify>({ paste: '' });
  const [takesFile, setTakesFile] = useState(true);
  const [attempt, setAttempt] = useState(0);
  const [problem, setProblem] = useState<Advice>();
  const form = useRef<HTMLDivElement>(null);
  const keyField = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);

  // A result never outlives what it was made for.
  function change(part: Partial<ToVerify>): void {
    setInput((before) => ({ ...before, ...part }));
    setAttempt(0);
  }

  function changePaste(paste: string): void {
    // Beside a message or a commit, a chosen file would look as if it had been checked.
    const mayNeedFile = ['detached', 'unusable'].includes(readSignedPaste(paste).kind);
    setTakesFile(mayNeedFile);
    setProblem(undefined);
    change(mayNeedFile ? { paste } : { paste, file: undefined });
  }

  function start(): void {
    const signed = readSignedPaste(input.paste);
    if (signed.kind !== 'unusable') return setAttempt(attempt + 1);
    setProblem(signed.advice);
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
        Check the PGP signature on a message, a download, a git commit or a Signet attestation file.
        It all stays in your browser: only the signer’s key is looked up.
      </PageHeading>
      <PasteField
        label="Signed text or signature"
        value={input.paste}
        placeholder={'-----BEGIN PGP SIGNED MESSAGE-----\n…'}
        rows={7}
        invalid={!!problem}
        onChange={changePaste}
      >
        {problem && <AdviceNotice advice={problem} />}
      </PasteField>
      {takesFile && <FileField onChange={(file) => change({ file })} />}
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
        <Button ref={button} variant="primary" onClick={start}>
          Verify
        </Button>
      </div>
      {attempt > 0 && (
        <Suspense fallback={<Notice tone="busy" title="Looking for the signer’s key…" />}>
          <Verification key={attempt} retry={start} {...{ input, cancel, askForKey }} />
        </Suspense>
      )}
    </div>
  );
}
