import { useState, type ReactNode } from 'react';
import { Notice } from '@/components/ui/Notice';
import { TextField } from '@/components/ui/TextField';

/** The warning and the typed word that stand before any mark as compromised. */
export function useCompromisedWord(isNeeded: boolean): { field: ReactNode; confirmed: boolean } {
  const [typed, setTyped] = useState('');
  const field = isNeeded && (
    <>
      <Notice tone="warn" title="“Compromised” is for ever.">
        <p>
          This address can never claim the key again, and every other claim on it loses its green
          check, yours included. If it is your wallet that was stolen, and not the key, choose
          another reason. The next screen helps you revoke the PGP key itself.
        </p>
      </Notice>
      <TextField label="Type “compromised” to confirm" value={typed} onChange={setTyped} />
    </>
  );
  return { field, confirmed: !isNeeded || typed.trim().toLowerCase() === 'compromised' };
}
