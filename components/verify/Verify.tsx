'use client';

import { lazy, Suspense, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { CodeBlock } from '@/components/ui/CodeBlock';
import { Disclosure } from '@/components/ui/Disclosure';
import { Live } from '@/components/ui/Live';
import { Notice } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { PasteField } from '@/components/ui/PasteField';
import { readSignedPaste } from '@/lib/verify/readSignedPaste';
import type { ToVerify } from '@/lib/verify/verifyPaste';
import { FileField } from './FileField';

const Verification = lazy(async () => ({ default: (await import('./Verification')).Verification }));

export function Verify(): ReactNode {
  const [input, setInput] = useState<ToVerify>({ paste: '' });
  const [takesFile, setTakesFile] = useState(true);
  const [attempt, setAttempt] = useState(0);

  // A result never outlives what it was made for.
  function change(part: Partial<ToVerify>): void {
    setInput((before) => ({ ...before, ...part }));
    setAttempt(0);
  }

  function changePaste(paste: string): void {
    // Beside a message or a commit, a chosen file would look as if it had been checked.
    const mayNeedFile = ['detached', 'unusable'].includes(readSignedPaste(paste).kind);
    setTakesFile(mayNeedFile);
    change(mayNeedFile ? { paste } : { paste, file: undefined });
  }

  const start = (): void => setAttempt(attempt + 1);
  return (
    <div className="stack loose">
      <PageHeading title="Who signed this?">
        Check a signed message, a file, a git commit or tag, or an attestation file. What you give
        stays in your browser: only the signer’s fingerprint is looked up.
      </PageHeading>
      <PasteField
        label="Signed text or signature"
        value={input.paste}
        placeholder={'-----BEGIN PGP SIGNED MESSAGE-----\n…'}
        rows={8}
        onChange={changePaste}
      />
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
          <p>Needed only if neither the keyserver nor a claim has it.</p>
          <PasteField
            label="Signer’s public key"
            value={input.key ?? ''}
            rows={4}
            onChange={(key) => change({ key })}
          />
        </Disclosure>
      </div>
      <div className="row">
        <Button variant="primary" onClick={start}>
          Verify
        </Button>
      </div>
      <Live>
        {attempt > 0 && (
          <Suspense fallback={<Notice tone="busy" title="Looking for the signer’s key…" />}>
            <Verification key={attempt} input={input} retry={start} cancel={() => setAttempt(0)} />
          </Suspense>
        )}
      </Live>
    </div>
  );
}
