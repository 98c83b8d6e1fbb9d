import type { ReactNode } from 'react';
import { VerdictNotice } from '@/components/ui/VerdictCard';
import type { SignedReport } from '@/lib/verify/verifyPaste';
import { SignatureCard } from './SignatureCard';
import { SignerClaims } from './SignerClaims';

type Props = { report: SignedReport; fileName?: string; askForKey: () => void };

export function SignedResult({ report, fileName, askForKey }: Props): ReactNode {
  const { signatures, skipped } = report;
  const count = signatures.length + skipped;
  const unread =
    skipped > 0
      ? ` ${skipped} of them could not be checked: damaged, of another kind, or past the first eight.`
      : '';
  return (
    <div className="stack loose">
      {count > 1 && (
        <VerdictNotice
          tone={skipped > 0 ? 'warn' : 'info'}
          title={`There are ${count} signatures`}
          text={`Each stands alone, and anyone can add their own. Look for the signer whom you expect.${unread}`}
        />
      )}
      {signatures.map((signature, at) => (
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
    </div>
  );
}
