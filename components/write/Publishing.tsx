import { useState, type ReactNode } from 'react';
import { Choice } from '@/components/ui/Choice';
import type { Part } from '@/lib/pgp/trimmedKey';
import type { QuoteRequest } from '@/lib/write/quoteWrite';
import type { KeyWrite } from '@/lib/write/write';
import { PartsTable } from './PartsTable';
import { type Consent, SendWrite } from './SendWrite';

type Props = {
  request: QuoteRequest & { write: KeyWrite };
  prepared: { parts: Part[]; leftOut: Part[] };
  /** False while a new choice is being worked out, so that the old bytes cannot be sent. */
  settled: boolean;
  beside: ReactNode;
  /** Stands below the button, and learns whether the person has agreed. */
  children?: (consent: Consent) => ReactNode;
};

const EFFECTS: Partial<Record<KeyWrite['kind'], string>> = {
  updateKey:
    'This only updates the stored copy of your key. The old copy stays in Ethereum’s history.',
  reattest:
    'This replaces your earlier claim, which stays in the history. Your records move to the new one, and any sponsor link of yours that is still unused is cancelled.',
};

export function Publishing({ request, prepared, settled, beside, children }: Props): ReactNode {
  const { write } = request;
  // Consent is to these very bytes: any change asks for it again.
  const bytes = write.key + write.signature;
  const [agreedTo, setAgreedTo] = useState<string>();
  const ticked = agreedTo === bytes;
  const agreed = ticked && settled;
  return (
    <section className="stack">
      <h2>What it costs</h2>
      {EFFECTS[write.kind] && <p>{EFFECTS[write.kind]}</p>}
      <PartsTable {...prepared} />
      <SendWrite
        request={request}
        label="Publish to Registry"
        confirmed={agreed}
        beside={beside}
        below={children}
      >
        <Choice checked={ticked} onChange={(on) => setAgreedTo(on ? bytes : undefined)}>
          I understand that the names and emails above will be public for ever, and tied to this
          address.
        </Choice>
      </SendWrite>
    </section>
  );
}
