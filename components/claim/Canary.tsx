import { type ReactNode, useEffect, useState } from 'react';
import { pgp } from '@/components/key/pgp';
import { Status } from '@/components/ui/Notice';
import { UntrustedLines } from '@/components/ui/Untrusted';
import type { CheckedClaim } from '@/lib/identity/identity';
import { describeCanaryDate } from '@/lib/records/advice';
import { dateIn } from '@/lib/records/readRecord';
import { describeCanary } from '@/lib/verify/advice/describeCanary';
import { canaryKeyOf } from '@/lib/verify/canaryKey';
import type { CanaryCheck } from '@/lib/verify/checkCanary';

type Props = { text: string; date: Date; isSigned: boolean; claim: CheckedClaim };

export function Canary({ text, date, isSigned, claim }: Props): ReactNode {
  const [now] = useState(() => new Date());
  const check = useCanaryCheck(isSigned ? text : undefined, claim);
  const verdict = check && describeCanary(check);
  // Where a signature holds, only what it covers is shown, and dated.
  const dated = check?.text === undefined ? date : dateIn(check.text);
  if (isSigned && !verdict) return <Status tone="busy">Checking its signature…</Status>;
  return (
    <div className="stack tight">
      <p>
        <UntrustedLines text={(check?.text ?? text).trim()} />
      </p>
      <p className="muted small">
        {dated ? describeCanaryDate(dated, now) : 'What was signed has no date.'}
        {!isSigned && ' It is not signed, so it is the address’s word alone.'}
      </p>
      {verdict && <Status tone={verdict.tone}>{verdict.text}</Status>}
    </div>
  );
}

/** Gives nothing until this very text has been checked. */
export function useCanaryCheck(
  text: string | undefined,
  claim: CheckedClaim,
): CanaryCheck | undefined {
  const { fingerprint, status, stored, merged } = canaryKeyOf(claim);
  const [last, setLast] = useState<{ text: string; status: string; check: CanaryCheck }>();
  useEffect(() => {
    if (text === undefined) return;
    let wanted = true;
    void pgp
      .checkCanary(text, { fingerprint, status, stored, merged }, new Date())
      .catch((): CanaryCheck => ({ status: 'unknown', cause: 'unread' }))
      .then((check) => wanted && setLast({ text, status, check }));
    return () => void (wanted = false);
  }, [text, fingerprint, status, stored, merged]);
  return last?.text === text && last?.status === status ? last.check : undefined;
}
