import type { ReactNode } from 'react';
import { Choice } from '@/components/ui/Choice';
import type { KeyUsage } from '@/lib/pgp/keyFacts';
import type { SubkeyChoice, SubkeyPicks } from '@/lib/pgp/trimmedKey';
import { formatDollars, formatEth } from '@/lib/text/format';
import { useBytePrice, useEthPrice } from './usePrices';

type Props = {
  subkeys: SubkeyChoice[];
  /** The person's own choice, which shows at once, before the key is trimmed to it. */
  picks?: SubkeyPicks;
  onChange: (picks: SubkeyPicks) => void;
};

const PURPOSES: Partial<Record<KeyUsage, string>> = {
  encrypt: 'Lets people encrypt messages to you with the key in your claim.',
  authenticate: 'Lets people take your SSH key from your claim, to let you log in.',
};

/** The subkeys that a claim can do without: what each is for, and what it adds to the fee. */
export function SubkeyPicker({ subkeys, picks, onChange }: Props): ReactNode {
  const bytePrice = useBytePrice();
  const ethPrice = useEthPrice();
  if (subkeys.length === 0) return null;

  function costOf(bytes: number): string {
    const size = `${bytes.toLocaleString('en')} bytes`;
    if (!bytePrice) return size;
    const wei = BigInt(bytes) * bytePrice.wei;
    return [size, formatEth(wei), ...(ethPrice ? [formatDollars(wei, ethPrice)] : [])].join(' · ');
  }

  return (
    <fieldset>
      <legend>
        <strong>Optional subkeys</strong>
      </legend>
      <div className="stack tight">
        {subkeys.map(({ fingerprint, label, usage, chosen, bytes }) => (
          <Choice
            key={fingerprint}
            checked={picks?.[fingerprint] ?? chosen}
            onChange={(on) => onChange({ ...picks, [fingerprint]: on })}
          >
            <span className="stack tight">
              <span>{label}</span>
              <span className="muted small">{purposeOf(usage)}</span>
              <span className="muted small">{costOf(bytes)}</span>
            </span>
          </Choice>
        ))}
      </div>
    </fieldset>
  );
}

function purposeOf(usage: KeyUsage[]): string {
  return usage.flatMap((each) => PURPOSES[each] ?? []).join(' ') || 'Signet has no use for it.';
}
