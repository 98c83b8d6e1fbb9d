import { useState, type ReactNode } from 'react';
import { Notice } from '@/components/ui/Notice';
import { TextField } from '@/components/ui/TextField';
import { FOR_EVER } from '@/lib/write/advice/describeWrite';

/** The warning and the typed word that stand before any mark as compromised. */
export function useCompromisedWord(isNeeded: boolean): { field: ReactNode; confirmed: boolean } {
  const [typed, setTyped] = useState('');
  const field = isNeeded && (
    <>
      <Notice tone="warn" title="“Compromised” is for ever.">
        <p>{FOR_EVER.compromised} The next screen helps you revoke the PGP key itself.</p>
      </Notice>
      <TextField label="Type “compromised” to confirm" value={typed} onChange={setTyped} />
    </>
  );
  return { field, confirmed: !isNeeded || typed.trim().toLowerCase() === 'compromised' };
}
