import { useCallback, useEffect, useMemo, useState } from 'react';
import { browserStore, useSaved } from '@/components/ui/browserStore';
import type { Account } from '@/lib/wallet/account';
import type { Draft } from '@/lib/wizard/draft';
import type { DraftAction } from '@/lib/wizard/reduceDraft';
import { draftKey, readDraft, updateDraft } from '@/lib/wizard/savedDraft';
import { STEPS } from '@/lib/wizard/steps';

export type StepProps = { account: Account; draft: Draft; dispatch: (action: DraftAction) => void };

/** The account's saved draft. Each step is an entry in the browser's history, so Back goes one step back. */
export function useDraft(account: Account): StepProps & { damaged: boolean; lasts: boolean } {
  const key = draftKey(account);
  const saved = useSaved(key);
  const { draft, damaged } = useMemo(() => readDraft(account, saved), [account, saved]);
  const [opening] = useState(draft.step);

  const dispatch = useCallback(
    (action: DraftAction) => {
      const { step } = updateDraft(browserStore, account, action);
      const hash = step === 'connect' ? '' : `#${step}`;
      if (location.hash !== hash) history.pushState(null, '', location.pathname + hash);
    },
    [account],
  );

  useEffect(() => {
    if (opening !== 'connect') history.replaceState(null, '', `#${opening}`);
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
