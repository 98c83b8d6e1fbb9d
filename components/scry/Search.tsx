'use client';

import { useRouter } from 'next/navigation';
import { useId, useState, useTransition, type FormEvent, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { TextField } from '@/components/ui/TextField';
import { pathOf, QueryError, tryParseQuery } from '@/lib/identity/parseQuery';
import type { Advice } from '@/lib/text/advice';
import { fetchLookup } from './LazyLookup';
import styles from './Search.module.css';

type Props = {
  /** What was asked for and refused, with the reason. */
  refused?: { text: string; advice: Advice };
  /** Above a result, where searching is not the main action. */
  quiet?: boolean;
};

export function Search({ refused, quiet }: Props): ReactNode {
  const router = useRouter();
  const problemId = useId();
  const [advice, setAdvice] = useState(refused?.advice);
  const [leaving, startLeaving] = useTransition();

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const text = new FormData(event.currentTarget).get('q');
    const query = tryParseQuery(typeof text === 'string' ? text : '');
    if (query instanceof QueryError) setAdvice(query.advice);
    else if (pathOf(query) === location.pathname) location.reload();
    else startLeaving(() => router.push(pathOf(query)));
  }

  function type(): void {
    setAdvice(undefined);
    // A failure here shows when the code is needed.
    fetchLookup().catch(() => undefined);
  }

  return (
    // With `action`, a search made before the script has loaded still leads to its result.
    <form role="search" action="/scry" onSubmit={submit} className="stack tight">
      <div className={styles.line} data-quiet={quiet}>
        <TextField
          label="Address, ENS name, fingerprint or key ID"
          name="q"
          defaultValue={refused?.text}
          placeholder={quiet ? 'Look up someone else' : 'name.eth, 0x… or a fingerprint'}
          enterKeyHint="search"
          aria-invalid={!!advice}
          aria-describedby={problemId}
          onChange={type}
        />
        <Button type="submit" variant={quiet ? 'secondary' : 'primary'} busy={leaving}>
          Look up
        </Button>
      </div>
      <div id={problemId} hidden={!advice}>
        {advice && <AdviceNotice advice={advice} />}
      </div>
    </form>
  );
}
