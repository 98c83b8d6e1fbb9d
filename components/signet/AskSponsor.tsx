import { useMemo, type ReactNode } from 'react';
import { useSources } from '@/components/key/useSources';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { Disclosure } from '@/components/ui/Disclosure';
import { Live, Notice } from '@/components/ui/Notice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { useStillShown } from '@/components/ui/useStillShown';
import { loadWallet } from '@/components/wallet/loadWallet';
import { useWalletAction } from '@/components/wallet/useWalletAction';
import type { Consent } from '@/components/write/SendWrite';
import { signPermission } from '@/lib/sponsor/signPermission';
import { parsePermission, toFragment } from '@/lib/sponsor/sponsorLink';
import { browserSigner } from '@/lib/wallet/signer';
import { PERMISSION_DAYS, type KeyWrite } from '@/lib/write/write';
import { SignedPermission } from './SignedPermission';
import type { StepProps } from './useDraft';

const CHANGED = {
  cause: 'You changed something while your wallet was open, so no link was made.',
  cure: 'Look it over, and sign again.',
};

/** `agreed` is the same consent that publishing needs, since whoever holds the link can publish. */
export function AskSponsor({
  draft,
  dispatch,
  write,
  agreed,
  accepted,
}: StepProps & Consent & { write: KeyWrite }): ReactNode {
  const settings = useSettings();
  const sources = useSources();
  const saved = useMemo(() => parsePermission(draft.sponsorLink ?? ''), [draft.sponsorLink]);
  const earlier = 'permission' in saved ? saved.permission : undefined;
  const current =
    earlier?.key === write.key && earlier.signature === write.signature ? earlier : undefined;

  const stillShown = useStillShown(agreed && write.key + write.signature);
  const signing = useWalletAction(async () => {
    const signed = await signPermission(
      sources,
      browserSigner((await loadWallet(settings)).client),
      { write, accepted },
      new Date(),
    );
    if ('advice' in signed) return signed.advice;
    // Nobody holds the signature yet, so dropping it withdraws it.
    if (!stillShown()) return CHANGED;
    dispatch({ type: 'sponsored', link: toFragment(signed.permission) });
    return undefined;
  });

  return (
    <Disclosure summary="No ETH? Have someone else pay" open={earlier !== undefined}>
      <p>
        Sign a permission with your wallet, which is free, and send its link to someone who will
        pay: your sponsor. For {PERMISSION_DAYS} days, whoever holds the link can publish exactly
        this claim, and do nothing else.
      </p>
      {earlier && !current && (
        <Notice tone="warn" title="You signed a link earlier, for another version of this claim.">
          <p>
            If you gave it out, it works until it expires, or until you cancel it on the Manage
            page.
          </p>
        </Notice>
      )}
      {current ? (
        <SignedPermission
          permission={current}
          onDiscard={() => dispatch({ type: 'sponsored', link: undefined })}
          onUsed={() => dispatch({ type: 'published', fingerprint: current.fingerprint })}
        />
      ) : (
        <div className="row">
          <Button disabled={!agreed} busy={signing.busy} onClick={signing.run}>
            Sign a permission
          </Button>
          {!agreed && <span className="muted small">Tick the box above first.</span>}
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
