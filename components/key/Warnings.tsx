import type { ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { adviceForWarning } from '@/lib/claim/advice/adviceFor';
import type { Judgement } from '@/lib/claim/judgement';

export function Warnings({
  judgement,
  address,
}: {
  judgement: Judgement;
  address: string;
}): ReactNode {
  const context = {
    address,
    fingerprint: judgement.fingerprint,
    keyserverUrl: useSettings().keyserverUrl,
  };
  return judgement.warnings.map((warning) => (
    <AdviceNotice key={warning.type} tone="warn" advice={adviceForWarning(warning, context)} />
  ));
}
