import { useEffect, useState } from 'react';
import { useSettings } from '@/components/settings/SettingsProvider';
import { checkProof } from '@/lib/proofs/checkProof';
import type { Proof } from '@/lib/proofs/describeProof';

/** Checks a proof at once, unless its host is the key's choice: then it waits for `check`. */
export function useProofCheck(
  listed: Proof,
  fingerprint: string,
): { proof: Proof; busy: boolean; check: () => void } {
  const { mirrors } = useSettings();
  const { uri, checkable, keyNamedHost } = listed;
  const [asked, setAsked] = useState(checkable && !keyNamedHost ? 1 : 0);
  const [last, setLast] = useState({ answers: 0, proof: listed });

  useEffect(() => {
    if (asked === 0) return;
    const controller = new AbortController();
    const { signal } = controller;
    void checkProof(uri, fingerprint, { mirrors, signal, askKeyNamedHost: true }).then((proof) => {
      if (!signal.aborted) setLast({ answers: asked, proof });
    });
    return () => controller.abort();
  }, [asked, uri, fingerprint, mirrors]);

  return { proof: last.proof, busy: last.answers !== asked, check: () => setAsked(asked + 1) };
}
