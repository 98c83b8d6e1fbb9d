import type { ReactNode } from 'react';
import { CodeBlock } from '@/components/ui/CodeBlock';
import { Fact, Facts } from '@/components/ui/Facts';
import { Fingerprint } from '@/components/ui/Fingerprint';
import { KeyLine } from '@/components/ui/KeyLine';
import { Untrusted } from '@/components/ui/Untrusted';
import { formatDate } from '@/lib/text/formatDate';
import { visibleText } from '@/lib/text/visibleText';
import { describeSignature } from '@/lib/verify/describeSignature';
import type { SignatureReport, SignedReport } from '@/lib/verify/verifyPaste';
import { SignerClaims } from './SignerClaims';
import { KeyserverSilent, Verdict } from './Verdict';

type Props = { report: SignedReport; fileName?: string; retry: () => void };

export function SignedResult({ report, fileName, retry }: Props): ReactNode {
  const { signatures, skipped } = report;
  const count = signatures.length + skipped;
  const unread =
    skipped > 0
      ? ` ${skipped} of them could not be checked: damaged, of another kind, or past the first eight.`
      : '';
  return (
    <div className="stack loose">
      {count > 1 && (
        <Verdict
          tone={skipped > 0 ? 'warn' : 'info'}
          title={`There are ${count} signatures`}
          text={`Each stands alone, and anyone can add their own. Look for the signer whom you expect.${unread}`}
        />
      )}
      {signatures.map((signature, at) => (
        <div key={at} className="stack loose">
          <section className="stack">
            <h2>{count > 1 ? `Signature ${at + 1}` : 'The signature'}</h2>
            <Signature {...{ signature, report, fileName }} />
          </section>
          {signature.match && (
            <SignerClaims
              signature={signature}
              fingerprint={signature.match.key.fingerprint}
              retry={retry}
            />
          )}
        </div>
      ))}
    </div>
  );
}

function Signature({
  signature,
  report,
  fileName,
}: Omit<Props, 'retry'> & { signature: SignatureReport }): ReactNode {
  const { match, named, signedAt, hash, keyserver } = signature;
  const verdict = <Verdict {...describeSignature(signature, report.kind)} />;
  if (!match) {
    return (
      <>
        {verdict}
        <p className="muted small">
          Unchecked, the signature names the key <Fingerprint fingerprint={named} />.
        </p>
      </>
    );
  }
  const { key, subkey, text, repaired } = match;
  return (
    <>
      {verdict}
      {keyserver === 'unreachable' && !key.revoked && <KeyserverSilent />}
      {(report.hasUnsignedText || repaired) && (
        <Verdict
          tone="warn"
          title={
            report.hasUnsignedText
              ? 'Part of what you pasted is not signed'
              : 'What you pasted is not exactly what was signed'
          }
          text="Rely only on the signed text below. Anyone could have added or changed the rest."
        />
      )}
      <div className="card stack">
        <KeyLine
          fingerprint={key.fingerprint}
          name={key.userIds.find(({ primary }) => primary)?.text}
        />
        <Facts>
          {fileName && (
            <Fact label="File">
              <Untrusted text={fileName} />
            </Fact>
          )}
          <Fact label="Dated">{formatDate(signedAt)}</Fact>
          {subkey && (
            <Fact label="With the subkey">
              <Fingerprint fingerprint={subkey} />
            </Fact>
          )}
          <Fact label="Hash">{hash}</Fact>
        </Facts>
        <p className="muted small">
          Anyone can put any name on a key
          {['commit', 'tag'].includes(report.kind) && ` or a ${report.kind}`}. Go by the
          fingerprint, or by a claim and its proofs.
        </p>
      </div>
      {text !== undefined && (
        <CodeBlock
          label="Signed text"
          text={text.replace(/\r\n/g, '\n').replace(/[^\n\t]+/g, visibleText)}
        />
      )}
    </>
  );
}
