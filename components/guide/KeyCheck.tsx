import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { matchHashInWorker } from '@/components/claim/matchHashInWorker';
import { pgp } from '@/components/key/pgp';
import { WalletKeyQuestion } from '@/components/key/WalletKeyQuestion';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Choice } from '@/components/ui/Choice';
import { KeyLine } from '@/components/ui/KeyLine';
import { Notice } from '@/components/ui/Notice';
import { PgpFailed } from '@/components/ui/RetryNotice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { useTask } from '@/components/ui/useTask';
import type { GuideStep } from '@/lib/guide/guideSteps';
import { runChecklist } from '@/lib/guide/runChecklist';
import { secrecyOf } from '@/lib/identity/parseQuery';
import { findFingerprints } from '@/lib/paste/findFingerprints';
import type { CheckedSteps } from './Guide';
import { NextStep } from './NextStep';

type Props = { listing: string; steps: GuideStep[]; onProgress: (progress: CheckedSteps) => void };

/** Finds the key in a paste, runs the checklist for it, and says what comes next. */
export function KeyCheck({ listing, steps, onProgress }: Props): ReactNode {
  const settings = useSettings();
  const [chosen, choose] = useState<string>();
  const { keys, advice } = useMemo(() => findFingerprints(listing), [listing]);
  // Only the digits alone are in question: in a listing, they are gpg's word.
  const held = secrecyOf(listing) === 'possible' && keys[0]?.fingerprint !== chosen;
  const fingerprint = keys.find(
    (key) => (keys.length === 1 && !held) || key.fingerprint === chosen,
  )?.fingerprint;
  const task = useTask({
    queryKey: ['checklist', fingerprint],
    queryFn: () =>
      runChecklist({ fingerprint, settings, pgp, matchHash: matchHashInWorker, now: new Date() }),
    enabled: fingerprint !== undefined,
    gcTime: 0,
  });
  const checks = task.isError ? undefined : task.data;

  useEffect(() => {
    onProgress({ fingerprint, checks });
    return () => onProgress({});
  }, [fingerprint, checks, onProgress]);

  return (
    <>
      {advice && <AdviceNotice advice={advice} />}
      {held && <WalletKeyQuestion onLookUp={() => choose(keys[0]?.fingerprint)} />}
      {keys.length > 1 && (
        <fieldset>
          <legend>
            <strong>That lists {keys.length} keys. Which is yours?</strong>
          </legend>
          <div className="stack tight">
            {keys.map((key) => (
              <Choice
                key={key.fingerprint}
                group="key"
                checked={key.fingerprint === fingerprint}
                onChange={() => choose(key.fingerprint)}
              >
                <KeyLine fingerprint={key.fingerprint} name={key.userIds[0]} />
              </Choice>
            ))}
          </div>
        </fieldset>
      )}
      {task.isLoading && <Notice tone="busy" title="Checking…" />}
      {task.isError && <PgpFailed onRetry={task.refetch} />}
      {fingerprint && checks && (
        <NextStep
          {...{ fingerprint, checks, steps }}
          busy={task.isFetching}
          onCheck={() => void task.refetch()}
        />
      )}
    </>
  );
}
