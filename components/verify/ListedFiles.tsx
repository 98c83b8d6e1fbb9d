import { proxy } from 'comlink';
import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import field from '@/components/ui/Field.module.css';
import { Live, Status, type Tone } from '@/components/ui/Notice';
import { PgpFailed } from '@/components/ui/RetryNotice';
import { Untrusted } from '@/components/ui/Untrusted';
import { CardPart, VerdictCard } from '@/components/ui/VerdictCard';
import { Working } from '@/components/ui/Working';
import { describeFiles, FILE_LABELS } from '@/lib/verify/advice/describeFiles';
import { type CheckedFile, matchByName, sumsByName } from '@/lib/verify/checkSums';
import type { CheckStatus } from '@/lib/verify/decide';
import type { Sum } from '@/lib/verify/readSums';
import { inWorker } from './inWorker';
import styles from './Verify.module.css';

/** A signed list of checksums, and the status of its signature. */
type List = { sums: Sum[]; status: CheckStatus };

/** Checks downloads against the list. They may be chosen, or dropped anywhere but on another field. */
export function ListedFiles({ sums, status }: List): ReactNode {
  const id = useId();
  const section = useRef<HTMLElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const [chosen, setChosen] = useState({ files: [] as File[], turn: 0 });
  const choose = (files: File[]): void => setChosen(({ turn }) => ({ files, turn: turn + 1 }));

  useEffect(() => {
    function onDrag(event: DragEvent): void {
      const { dataTransfer, target, type } = event;
      const isForAField =
        event.defaultPrevented || (target instanceof HTMLInputElement && target !== picker.current);
      if (isForAField || !dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (type !== 'drop') return;
      choose([...dataTransfer.files]);
      if (picker.current) picker.current.files = dataTransfer.files;
      section.current?.scrollIntoView({ block: 'start' });
    }
    const controller = new AbortController();
    const { signal } = controller;
    window.addEventListener('dragover', onDrag, { signal });
    window.addEventListener('drop', onDrag, { signal });
    return () => controller.abort();
  }, []);

  function cancel(): void {
    choose([]);
    if (picker.current) picker.current.value = '';
    picker.current?.focus();
  }

  const { size } = sumsByName(sums);
  return (
    <section ref={section} className={`stack ${styles.result}`}>
      <h2>The files that it lists</h2>
      <div className={field.field}>
        <label htmlFor={id} className={field.label}>
          Downloads to check
        </label>
        <input
          ref={picker}
          id={id}
          type="file"
          multiple
          className={field.input}
          aria-describedby={`${id}-hint`}
          onChange={({ target }) => choose([...(target.files ?? [])])}
        />
        <p id={`${id}-hint`} className="muted small">
          What was signed is the checksum of {size === 1 ? 'one file' : `each of ${size} files`}.
          Choose what you downloaded, or drop it on this page.
        </p>
      </div>
      <Live>
        {chosen.files.length > 0 && (
          <Checking
            key={chosen.turn}
            files={chosen.files}
            retry={() => choose(chosen.files)}
            {...{ sums, status, cancel }}
          />
        )}
      </Live>
    </section>
  );
}

type CheckingProps = List & { files: File[]; retry: () => void; cancel: () => void };

/** Runs one check for as long as it is mounted. */
function Checking({ sums, status, files, retry, cancel }: CheckingProps): ReactNode {
  const [share, setShare] = useState(0);
  const [checked, setChecked] = useState<CheckedFile[] | 'failed'>();

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const show = (result: CheckedFile[] | 'failed'): void => {
      if (!signal.aborted) setChecked(result);
    };
    inWorker(signal, (tools) => tools.checkSums(matchByName(sums, files), proxy(setShare))).then(
      show,
      () => show('failed'),
    );
    return () => controller.abort();
  }, [sums, files]);

  if (!checked) return <Working title="Reading the downloads…" {...{ share, cancel }} />;
  if (checked === 'failed') return <PgpFailed onRetry={retry} />;
  const tones: Partial<Record<CheckedFile['outcome'], Tone>> = {
    matches: status === 'good' ? 'ok' : 'info',
    changed: 'error',
  };
  return (
    <VerdictCard verdict={describeFiles(checked, status)}>
      <CardPart>
        <ul className={`plain-list stack tight ${styles.files}`}>
          {checked.map(({ name, outcome }, at) => (
            <li key={at} className="row spread">
              <Untrusted text={name} />
              <Status tone={tones[outcome] ?? 'unknown'}>{FILE_LABELS[outcome]}</Status>
            </li>
          ))}
        </ul>
      </CardPart>
    </VerdictCard>
  );
}
