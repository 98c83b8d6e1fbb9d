import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { KeyLine } from '@/components/ui/KeyLine';
import { setHash } from '@/components/ui/useHash';
import { ActionRow } from './ActionRow';

export function KeyOptions({
  keys,
}: {
  keys: { fingerprint: string; name?: string }[];
}): ReactNode {
  return keys.map(({ fingerprint, name }) => (
    <div key={fingerprint} className="card">
      <ActionRow
        action={
          <Button
            variant={keys.length === 1 ? 'primary' : 'secondary'}
            onClick={() => setHash(fingerprint)}
          >
            Use this key
          </Button>
        }
      >
        <KeyLine fingerprint={fingerprint} name={name} />
      </ActionRow>
    </div>
  ));
}
