import { proxy } from 'comlink';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { PgpFailed } from '@/components/ui/RetryNotice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { useOwnNode } from '@/components/ui/useOwnNode';
import { Working } from '@/components/ui/Working';
import { headlineOf } from '@/lib/verify/advice/describeSignature';
import { type Report, type ToVerify, verifyPaste } from '@/lib/verify/verifyPaste';
import { AttestationResult } from './AttestationResult';
import { inWorker } from './inWorker';
import { SignedResult } from './SignedResult';
import styles from './Verify.module.css';

type Props = { input: ToVerify; retry: () => void; cancel: () => void; askForKey: () => void };

/** Runs one check for as long as it is mounted. */
export function Verification({ input, retry, cancel, askForKey }: Props): ReactNode {
  const settings = useSettings();
  const [node] = useOwnNode();
  const box = useRef<HTMLElement>(null);
  const [share, setShare] = useState<number>();
  const [report, setReport] = useState<Report | 'failed'>();

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const show = (result: Report | 'failed'): void => {
      if (!signal.aborted) setReport(result);
    };
    const context = {
      settings: node ? { ...settings, rpcUrls: [node] } : settings,
      now: new Date(),
    };
    inWorker(signal, (tools) => verifyPaste(input, { ...context, tools }, proxy(setShare))).then(
      show,
      () => show('failed'),
    );
    return () => controller.abort();
  }, [input, settings, node]);

  // The result starts below the fold on most screens. With the focus on it, a screen reader says
  // its label, where a live region would read out every line of it.
  useEffect(() => {
    box.current?.focus({ preventScroll: true });
    box.current?.scrollIntoView({ block: 'nearest' });
  }, [report]);

  const label = report ? `Result: ${headlineOf(report)}` : 'Verifying';
  return (
    <section key={label} ref={box} tabIndex={-1} aria-label={label} className={styles.result}>
      {report ? (
        <Result {...{ report, input, retry, askForKey }} />
      ) : (
        <Working
          title={share === undefined ? 'Looking for the signer’s key…' : 'Reading the file…'}
          {...{ share, cancel }}
        />
      )}
    </section>
  );
}

function Result({
  report,
  input,
  retry,
  askForKey,
}: Omit<Props, 'cancel'> & { report: Report | 'failed' }): ReactNode {
  if (report === 'failed') return <PgpFailed onRetry={retry} />;
  if (report.kind === 'unusable') return <AdviceNotice advice={report.advice} />;
  if (report.kind === 'attestation') return <AttestationResult report={report} />;
  const fileName = input.file instanceof File ? input.file.name : undefined;
  return <SignedResult report={report} fileName={fileName} askForKey={askForKey} />;
}
