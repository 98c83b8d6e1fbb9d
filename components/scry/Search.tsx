'use client';

import { useRouter } from 'next/navigation';
import {
  useId,
  useState,
  useSyncExternalStore,
  useTransition,
  type FormEvent,
  type ReactNode,
} from 'react';
import { WalletKeyQuestion } from '@/components/key/WalletKeyQuestion';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { TextField } from '@/components/ui/TextField';
import {
  type EmailQuery,
  type Query,
  secrecyOf,
  pathOf,
  QueryError,
  tryParseSearch,
} from '@/lib/identity/parseQuery';
import type { Advice } from '@/lib/text/advice';
import { fetchLookup } from './LazyLookup';
import styles from './Search.module.css';

type Props = {
  /** What was asked for and refused, with the reason. */
  refused?: { text: string; advice: Advice };
  /** Above a result, where searching is not the main action. */
  quiet?: boolean;
};

/** Until the script runs, a search goes straight into a URL. So the browser holds back long runs of hex, and of words. */
const NO_SECRETS = {
  pattern: '(?!.*(?:[0-9a-fA-F]\\s*){50}|\\s*(?:[a-zA-Z]+\\s+){11}).*',
  title: 'This may be a wallet’s secret. Wait until the page has loaded.',
};
const never = () => (): void => undefined;

export function Search({ refused, quiet }: Props): ReactNode {
  const router = useRouter();
  const problemId = useId();
  const [advice, setAdvice] = useState(refused?.advice);
  const [held, setHeld] = useState<Query | EmailQuery>();
  const running = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  const [leaving, startLeaving] = useTransition();

  function go(query: Query | EmailQuery): void {
    if (pathOf(query) === location.pathname + location.search) location.reload();
    else startLeaving(() => router.push(pathOf(query)));
  }

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const entry = new FormData(event.currentTarget).get('q');
    const text = typeof entry === 'string' ? entry : '';
    const query = tryParseSearch(text);
    if (query instanceof QueryError) setAdvice(query.advice);
    else if (secrecyOf(text) !== 'none') setHeld(query);
    else go(query);
  }

  function type(): void {
    setAdvice(undefined);
    setHeld(undefined);
    fetchLookup();
  }

  return (
    // With `action`, a search made before the script has loaded still leads to its result.
    <form
      role="search"
      action="/scry"
      noValidate={running}
      onSubmit={submit}
      className="stack tight"
    >
      <div className={styles.line} data-quiet={quiet}>
        <TextField
          label="Address, ENS name, fingerprint or key ID"
          name="q"
          defaultValue={refused?.text}
          placeholder={quiet ? 'Look up someone else' : 'name.eth, 0x…, or an email address'}
          {...(!running && NO_SECRETS)}
          enterKeyHint="search"
          aria-invalid={!!advice}
          aria-describedby={problemId}
          onChange={type}
        />
        <Button type="submit" variant={quiet ? 'secondary' : 'primary'} busy={leaving}>
          Look up
        </Button>
      </div>
      <div id={problemId} hidden={!advice && !held}>
        {advice && <AdviceNotice advice={advice} />}
        {held && <WalletKeyQuestion onLookUp={() => go(held)} />}
      </div>
    </form>
  );
}
