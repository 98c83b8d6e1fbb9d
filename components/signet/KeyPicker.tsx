import { useMemo, useState, type ReactNode } from 'react';
import { Choice } from '@/components/ui/Choice';
import { KeyLine } from '@/components/ui/KeyLine';
import { Live } from '@/components/ui/Notice';
import { TextField } from '@/components/ui/TextField';
import type { ListedKey } from '@/lib/paste/readListing';
import { matchKeys } from '@/lib/wizard/matchKeys';
import styles from './KeyPicker.module.css';

type Props = { keys: ListedKey[]; chosen?: string; onChoose: (fingerprint: string) => void };

const SHORT_LIST = 5;
/** Each key draws a seal, and a keyring may hold thousands. */
const MAX_SHOWN = 50;

export function KeyPicker({ keys, chosen, onChoose }: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const isLong = keys.length > SHORT_LIST;
  const filter = isLong ? typed : '';
  const matches = useMemo(() => matchKeys(keys, filter), [keys, filter]);
  const first = matches.slice(0, MAX_SHOWN);
  // The key that the wallet will sign for stays in the list, whatever the filter.
  const kept = keys.filter((key) => key.fingerprint === chosen && !first.includes(key));
  const shown = [...kept, ...first];
  const hasOthers = keys.some(({ own }) => !own);

  return (
    <fieldset>
      <legend>
        <strong>That lists {keys.length} keys. Pick the one to claim.</strong>
      </legend>
      <div className="stack tight">
        {isLong && (
          <TextField
            type="search"
            label="Filter by name, email or fingerprint"
            value={typed}
            onChange={setTyped}
          />
        )}
        <Live>
          {shown.length < keys.length && <p className="muted small">{countOf(matches.length)}</p>}
        </Live>
        {shown.length > 0 && (
          <div className={`stack tight ${isLong ? styles.long : ''}`}>
            {shown.map(({ fingerprint, userIds, own }) => (
              <Choice
                key={fingerprint}
                group="key"
                checked={fingerprint === chosen}
                onChange={() => onChoose(fingerprint)}
              >
                <KeyLine fingerprint={fingerprint} name={userIds[0]}>
                  {own && hasOthers && <span className="muted small">gpg marks it as yours</span>}
                </KeyLine>
              </Choice>
            ))}
          </div>
        )}
      </div>
    </fieldset>
  );
}

function countOf(matches: number): string {
  if (matches > MAX_SHOWN)
    return `The first ${MAX_SHOWN} of ${matches} are shown. Filter the list to find another.`;
  if (matches === 0) return 'No key matches. Try a part of the name, or the last few digits.';
  return matches === 1 ? 'One key matches.' : `${matches} keys match.`;
}
