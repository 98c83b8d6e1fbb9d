import { useMemo, type ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { Disclosure } from '@/components/ui/Disclosure';
import { Fingerprint } from '@/components/ui/Fingerprint';
import { VerdictNotice } from '@/components/ui/VerdictCard';
import {
  describeSkipped,
  describeUnknownSigners,
  hasUnknownSigner,
} from '@/lib/verify/advice/describeSigners';
import { decide } from '@/lib/verify/decide';
import { sumsOf } from '@/lib/verify/signatureResult';
import type { SignatureReport, SignedReport } from '@/lib/verify/verifyPaste';
import { ListedFiles } from './ListedFiles';
import { SignatureCard } from './SignatureCard';
import { SignerClaims } from './SignerClaims';

type Props = { report: SignedReport; fileName?: string; askForKey: () => void };

const MAX_NAMED_SHOWN = 100;

export function SignedResult({ report, fileName, askForKey }: Props): ReactNode {
  const { signatures, skipped } = report;
  const count = signatures.length + skipped;
  const isFolded = (signature: SignatureReport): boolean =>
    signatures.length > 1 && hasUnknownSigner(signature);
  const folded = signatures.filter(isFolded);
  const shown = [...signatures.entries()]
    .filter(([, signature]) => !isFolded(signature))
    .sort(([, a], [, b]) => Number(b.isExpected) - Number(a.isExpected));
  const list = useMemo(() => {
    const { status, deciding } = decide(report);
    const match = deciding?.signature.match;
    return { status, sums: match ? sumsOf(match) : [] };
  }, [report]);
  return (
    <div className="stack loose">
      {count > 1 && (
        <VerdictNotice
          tone={skipped > 0 ? 'warn' : 'info'}
          title={`There are ${count} signatures`}
          text={`Each stands alone, and anyone can add their own. Look for the signer whom you expect.${skipped > 0 ? ` ${describeSkipped(skipped)}` : ''}`}
        />
      )}
      {shown.map(([at, signature]) => (
        <div key={at} className="stack loose">
          <section className="stack">
            <h2>{count > 1 ? `Signature ${at + 1}` : 'The signature'}</h2>
            <SignatureCard {...{ signature, report, fileName, askForKey }} />
          </section>
          {signature.match && (
            <section className="stack">
              <h2>{count > 1 ? `Whose key made signature ${at + 1}` : 'Whose key it is'}</h2>
              <SignerClaims signature={signature} />
            </section>
          )}
        </div>
      ))}
      {folded.length > 0 && (
        <section className="stack">
          {shown.length > 0 && <h2>Other signatures</h2>}
          <UnknownSigners signatures={folded} askForKey={askForKey} />
        </section>
      )}
      {list.sums.length > 0 && <ListedFiles {...list} />}
    </div>
  );
}

function UnknownSigners({
  signatures,
  askForKey,
}: {
  signatures: SignatureReport[];
  askForKey: () => void;
}): ReactNode {
  const named = [...new Set(signatures.map((each) => each.named))];
  return (
    <div className="stack tight">
      <VerdictNotice {...describeUnknownSigners(signatures)}>
        <Button variant="small" onClick={askForKey}>
          Paste the signer’s key
        </Button>
      </VerdictNotice>
      <Disclosure summary="The keys that they name, which proves nothing by itself">
        <ul className="plain-list small">
          {named.slice(0, MAX_NAMED_SHOWN).map((fingerprint) => (
            <li key={fingerprint}>
              <Fingerprint fingerprint={fingerprint} />
            </li>
          ))}
          {named.length > MAX_NAMED_SHOWN && <li>and {named.length - MAX_NAMED_SHOWN} more</li>}
        </ul>
      </Disclosure>
    </div>
  );
}
