import { useEffect, useState } from 'react';
import { useSettings } from '@/components/ui/SettingsProvider';
import { checkProof } from '@/lib/proofs/checkProof';
import type { Proof } from '@/lib/proofs/describeProof';

/** A host that is the key's choice is asked only when the visitor says so. */
export function isCheckedAtOnce({ checkable, keyNamedHost }: Proof): boolean {
  return checkable && !keyNamedHost;
}

/** Checks a proof at once if it may, and again on each `check`. */
export function useProofCheck(
  listed: Proof,
  fingerprint: string,
  onAnswer: (proof: Proof) => void,
): { proof: Proof; busy: boolean; check: () => void } {
  const { mirrors } = useSettings();
  const { uri } = listed;
  const [asked, setAsked] = useState(isCheckedAtOnce(listed) ? 1 : 0);
  const [last, setLast] = useState({ answers: 0, proof: listed });

  useEffect(() => {
    if (asked === 0) return;
    const controller = new AbortController();
    const { signal } = controller;
    void checkProof(uri, fingerprint, { mirrors, signal, askKeyNamedHost: true }).then((proof) => {
      if (signal.aborted) return;
      setLast({ answers: asked, proof });
      onAnswer(proof);
    });
    return () => controller.abort();
  }, [asked, uri, fingerprint, mirrors, onAnswer]);

  return { proof: last.proof, busy: last.answers !== asked, check: () => setAsked(asked + 1) };
}
