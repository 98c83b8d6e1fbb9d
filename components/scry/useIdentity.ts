import { useEffect, useState } from 'react';
import { pgp } from '@/components/key/pgp';
import { useSettings } from '@/components/ui/SettingsProvider';
import type { Identity } from '@/lib/identity/identity';
import { lookUp } from '@/lib/identity/lookUp';
import type { EmailQuery, Query } from '@/lib/identity/parseQuery';
import { personalSources } from '@/lib/identity/sources';

export type LookupState = { identity?: Identity; finished?: boolean; failure?: { error: unknown } };

/** Runs one lookup. For another query or node, mount its component afresh. */
export function useIdentity(
  { kind, value }: Query | EmailQuery,
  node: string | null,
  mayAskDomain: boolean,
): LookupState {
  const settings = useSettings();
  const [state, setState] = useState<LookupState>({});

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const show = (next: LookupState): void => {
      if (!signal.aborted) setState(next);
    };
    const sources = personalSources(node ? { ...settings, rpcUrls: [node] } : settings, pgp);
    const onUpdate = (identity: Identity): void => show({ identity });
    const askDomain = mayAskDomain ? settings : undefined;
    lookUp({ kind, value }, sources, { signal, onUpdate, askDomain }).then(
      (identity) => show({ identity, finished: true }),
      (error: unknown) => show({ failure: { error } }),
    );
    return () => controller.abort();
  }, [kind, value, node, mayAskDomain, settings]);

  return state;
}
