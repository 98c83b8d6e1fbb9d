import type { ReactNode } from 'react';
import { KeyNames } from '@/components/claim/KeyNames';
import { Button } from '@/components/ui/Button';
import { CodeBlock } from '@/components/ui/CodeBlock';
import { Fact, Facts } from '@/components/ui/Facts';
import { Fingerprint } from '@/components/ui/Fingerprint';
import { KeyEnd } from '@/components/ui/Tie';
import { Untrusted } from '@/components/ui/Untrusted';
import { CardPart, VerdictCard, VerdictNotice } from '@/components/ui/VerdictCard';
import { formatDate } from '@/lib/text/format';
import { visibleText } from '@/lib/text/visibleText';
import {
  describeMismatch,
  describeSignature,
  isCuredByKey,
} from '@/lib/verify/advice/describeSignature';
import { KEYSERVER_SILENT } from '@/lib/verify/advice/describeSigners';
import type { SignatureReport, SignedReport } from '@/lib/verify/verifyPaste';

type Props = {
  signature: SignatureReport;
  report: SignedReport;
  fileName?: string;
  askForKey: () => void;
};

export function SignatureCard({ signature, report, fileName, askForKey }: Props): ReactNode {
  const { match, named, signedAt, hash, keyserver, finding } = signature;
  const verdict = describeSignature(signature, report.kind);
  const keyButton = isCuredByKey(finding) && (
    <div className="row">
      <Button variant="small" onClick={askForKey}>
        Paste the signer’s key
      </Button>
    </div>
  );
  if (!match) {
    return (
      <VerdictCard verdict={verdict}>
        <CardPart>
          <p className="muted small">
            The signature names this key, which proves nothing by itself:
            <br />
            <Fingerprint fingerprint={named} />
          </p>
          {keyButton}
        </CardPart>
      </VerdictCard>
    );
  }
  const { key, subkey, text } = match;
  const mismatch = signature.partial && describeMismatch(signature);
  const doubt = (
    <>
      {mismatch && mismatch.title !== verdict.title && <VerdictNotice {...mismatch} />}
      {keyserver === 'unreachable' && !key.revoked && <VerdictNotice {...KEYSERVER_SILENT} />}
    </>
  );
  return (
    <VerdictCard verdict={verdict} doubt={doubt}>
      <CardPart>
        <KeyEnd fingerprint={key.fingerprint}>
          <p>
            The signature is dated {formatDate(signedAt)}, and uses {hash}.
          </p>
          {subkey && (
            <p>
              Made with its subkey <Fingerprint fingerprint={subkey} />
            </p>
          )}
        </KeyEnd>
        {keyButton}
      </CardPart>
      <CardPart>
        {fileName && (
          <Facts>
            <Fact label="Signed file">
              <Untrusted text={fileName} />
            </Fact>
          </Facts>
        )}
        {text !== undefined && (
          <CodeBlock
            label="Signed text"
            text={text.replace(/\r\n/g, '\n').replace(/[^\n\t]+/g, visibleText)}
          />
        )}
        {['commit', 'tag'].includes(report.kind) && (
          <p className="muted small">The signer can put any name in a {report.kind}.</p>
        )}
      </CardPart>
      <KeyNames userIds={key.userIds} />
    </VerdictCard>
  );
}
