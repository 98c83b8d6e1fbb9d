import { useCallback, useEffect, useMemo, useState } from 'react';
import { browserStore, useSaved } from '@/components/ui/browserStore';
import type { Account } from '@/lib/wallet/account';
import { type Draft, STEPS, type Step } from '@/lib/wizard/draft';
import type { DraftAction } from '@/lib/wizard/reduceDraft';
import { draftKey, readDraft, updateDraft } from '@/lib/wizard/savedDraft';

export type StepProps = { account: Account; draft: Draft; dispatch: (action: DraftAction) => void };

function noteInHistory(method: 'pushState' | 'replaceState', step: Step): void {
  const hash = step === 'connect' ? '' : `#${step}`;
  if (location.pathname !== '/' || location.hash === hash) return;
  // Given any state but its own, Next's router drops the navigation that a link has just begun.
  history[method](history.state, '', `/${hash}`);
}

/** The account's saved draft. Each step is an entry in the browser's history, so Back goes one step back. */
export function useDraft(account: Account): StepProps & { damaged: boolean; lasts: boolean } {
  const key = draftKey(account);
  const saved = useSaved(key);
  const { draft, damaged } = useMemo(() => readDraft(account, saved), [account, saved]);
  const [opening] = useState(draft.step);

  const dispatch = useCallback(
    (action: DraftAction) => {
      const { step } = updateDraft(browserStore, account, action);
      noteInHistory('pushState', step);
    },
    [account],
  );

  useEffect(() => {
    if (opening !== 'connect') noteInHistory('replaceState', opening);
    function followHistory(): void {
      const step = location.hash ? STEPS.find((name) => location.hash === `#${name}`) : 'connect';
      if (step && location.pathname === '/')
        updateDraft(browserStore, account, { type: 'moved', step });
    }
    addEventListener('popstate', followHistory);
    return () => removeEventListener('popstate', followHistory);
  }, [account, opening]);

  return { account, draft, dispatch, damaged, lasts: browserStore.lasts(key) };
}
