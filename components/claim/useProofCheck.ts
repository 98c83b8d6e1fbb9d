import { useEffect, useState } from 'react';
import { pgp } from '@/components/key/pgp';
import { useSettings } from '@/components/ui/SettingsProvider';
import { checkProof } from '@/lib/proofs/checkProof';
import type { Proof } from '@/lib/proofs/describeProof';
import type { Settings } from '@/lib/settings/settings';
import { matchHashInWorker } from './matchHashInWorker';

/** Checks a proof that the visitor has asked for, or that needs no asking. */
export function checkProofInPage(
  uri: string,
  fingerprint: string,
  { mirrors, keyserverUrl }: Settings,
  signal: AbortSignal,
): Promise<Proof> {
  const tools = { mirrors, keyserverUrl, pgp, matchHash: matchHashInWorker };
  return checkProof(uri, fingerprint, { ...tools, signal, askKeyNamedHost: true });
}

/** A host that is the key's choice is asked only when the visitor says so. */
export function isCheckedAtOnce({ checkable, keyNamedHost, needsTerminal }: Proof): boolean {
  return checkable && !keyNamedHost && !needsTerminal;
}

/** Checks a proof at once if it may, and again on each `check`. */
export function useProofCheck(
  listed: Proof,
  fingerprint: string,
  onAnswer: (proof: Proof) => void,
): { proof: Proof; busy: boolean; check: () => void } {
  const settings = useSettings();
  const { uri } = listed;
  const [asked, setAsked] = useState(isCheckedAtOnce(listed) ? 1 : 0);
  const [last, setLast] = useState({ answers: 0, proof: listed });

  useEffect(() => {
    if (asked === 0) return;
    const controller = new AbortController();
    const { signal } = controller;
    void checkProofInPage(uri, fingerprint, settings, signal).then((proof) => {
      if (signal.aborted) return;
      setLast({ answers: asked, proof });
      onAnswer(proof);
    });
    return () => controller.abort();
  }, [asked, uri, fingerprint, settings, onAnswer]);

  return { proof: last.proof, busy: last.answers !== asked, check: () => setAsked(asked + 1) };
}
