import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { setHash } from '@/components/ui/useHash';
import type { CheckedClaim } from '@/lib/identity/identity';
import type { Account } from '@/lib/wallet/account';

/** What each screen that works on one claim is given. */
export type TaskProps = { account: Account; claim: CheckedClaim };

export function BackToClaims(): ReactNode {
  return <Button onClick={() => setHash('')}>Back to your claims</Button>;
}
