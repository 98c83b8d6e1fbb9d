import type { ReactNode } from 'react';
import { useSettings } from '@/components/settings/SettingsProvider';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { adviceForWarning } from '@/lib/claim/adviceFor';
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
