import { use, useState, type ReactNode } from 'react';
import { useSources } from '@/components/key/useSources';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { Disclosure } from '@/components/ui/Disclosure';
import { Live, Notice } from '@/components/ui/Notice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { useStillShown } from '@/components/ui/useStillShown';
import { tasks } from '@/components/ui/useTask';
import { loadWallet } from '@/components/wallet/loadWallet';
import { useWalletAction } from '@/components/wallet/useWalletAction';
import type { Doubt } from '@/lib/identity/status';
import { labelOfRecord } from '@/lib/records/advice';
import { carries, type HandedWrite } from '@/lib/sponsor/handoff';
import { PERMISSION_DAYS } from '@/lib/sponsor/permission';
import { signPermission } from '@/lib/sponsor/signPermission';
import { visibleText } from '@/lib/text/visibleText';
import { browserSigner } from '@/lib/wallet/signer';
import type { LinkSlot } from './linkSlot';
import { SignedPermission } from './SignedPermission';
import { useHandoffState } from './useHandoffState';
import { ReportLanded } from './WriteGate';

type Props = {
  write: HandedWrite;
  slot: LinkSlot;
  /** The same consent that sending needs, since whoever holds the link can send it. */
  agreed: boolean;
  accepted: Doubt[];
};

const CHANGED = {
  cause: 'You changed something while your wallet was open, so no link was made.',
  cure: 'Look it over, and sign again.',
};

export function AskSponsor({ write, slot, agreed, accepted }: Props): ReactNode {
  const settings = useSettings();
  const sources = useSources();
  const reportLanded = use(ReportLanded);
  const [paidRecord, setPaidRecord] = useState<string>();
  const { permission: kept } = slot;
  const current = kept && carries(kept, write) ? kept : undefined;
  const isAnotherOut = useHandoffState(current ? undefined : kept).data?.state === 'good';
  const records = write.kind === 'setRecords' ? write.records : [];
  const record = visibleText(labelOfRecord(records[0]?.name ?? ''));

  const stillShown = useStillShown(agreed && JSON.stringify(write));
  const signing = useWalletAction(async () => {
    const signed = await signPermission(
      sources,
      browserSigner((await loadWallet(settings)).client),
      { write, network: settings.network.name, accepted },
      new Date(),
    );
    if ('advice' in signed) return signed.advice;
    // Nobody holds the signature yet, so dropping it withdraws it.
    if (!stillShown()) return CHANGED;
    slot.keep(signed.permission);
    return undefined;
  });

  function onUsed(): void {
    slot.keep(undefined);
    if (records.length <= 1) return reportLanded(write);
    // The screen reads the records again, and comes back with those that are left.
    setPaidRecord(record);
    void tasks.invalidateQueries({ queryKey: ['chain'] });
  }

  return (
    <Disclosure
      summary="No ETH? Have someone else pay"
      open={!!(current ?? paidRecord) || isAnotherOut}
    >
      <p>
        Sign a permission with your wallet, which is free, and send its link to someone who will
        pay: your sponsor. For {PERMISSION_DAYS} days, whoever holds the link can make exactly this
        change, and do nothing else.
      </p>
      <Live>
        {paidRecord && <Notice tone="info" title={`A sponsor paid for “${paidRecord}”.`} />}
        {records.length > 1 && (
          <Notice tone="info" title={`A link carries one record. This one is for “${record}”.`}>
            <p>
              Once it is paid for, you can sign for the next. If you close this tab, you will have
              to type the others again.
            </p>
          </Notice>
        )}
        {isAnotherOut && (
          <Notice tone="warn" title="You signed a link earlier, for another change.">
            <p>
              If you gave it out, it works until it expires, until you cancel it on the Manage page,
              or until another link of yours is paid for.
            </p>
          </Notice>
        )}
      </Live>
      {current ? (
        <SignedPermission
          permission={current}
          onDiscard={() => slot.keep(undefined)}
          onUsed={onUsed}
        />
      ) : (
        <div className="row">
          <Button disabled={!agreed} busy={signing.busy} onClick={signing.run}>
            Sign a permission
          </Button>
          {!agreed && <span className="muted small">Confirm what is asked above first.</span>}
        </div>
      )}
      <Live>
        {signing.busy && <Notice tone="busy" title="Confirm the permission in your wallet." />}
        {signing.advice && <AdviceNotice advice={signing.advice} />}
        {current && <p className="visually-hidden">The sponsor link is ready.</p>}
      </Live>
    </Disclosure>
  );
}
