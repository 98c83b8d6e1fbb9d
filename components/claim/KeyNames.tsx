import type { ReactNode } from 'react';
import { Untrusted } from '@/components/ui/Untrusted';
import { UncheckedPart } from '@/components/ui/VerdictCard';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import styles from './Rows.module.css';

export function KeyNames({ userIds }: Pick<KeyFacts, 'userIds'>): ReactNode {
  const names = userIds
    .filter(({ revoked }) => !revoked)
    .sort((one, other) => Number(other.primary) - Number(one.primary));
  if (names.length === 0) return null;
  return (
    <UncheckedPart
      title={names.length === 1 ? 'Name on the key' : 'Names on the key'}
      about="Anyone can put any name or email on a key."
    >
      <ul className={`plain-list ${styles.names}`}>
        {names.map(({ text }, position) => (
          <li key={position}>
            <Untrusted text={text} />
          </li>
        ))}
      </ul>
    </UncheckedPart>
  );
}
