import { useState, type ReactNode } from 'react';
import { Choice } from '@/components/ui/Choice';
import type { Part } from '@/lib/pgp/trimmedKey';
import { describeEffect } from '@/lib/write/advice/describeWrite';
import type { QuoteRequest } from '@/lib/write/quoteWrite';
import type { KeyWrite } from '@/lib/write/write';
import type { LinkSlot } from './linkSlot';
import { PartsTable } from './PartsTable';
import { SendWrite } from './SendWrite';

type Props = {
  request: QuoteRequest & { write: KeyWrite };
  prepared: { parts: Part[]; leftOut: Part[] };
  /** False while a new choice is being worked out, or a question above is open. */
  settled: boolean;
  beside: ReactNode;
  slot?: LinkSlot;
};

export function Publishing({ request, prepared, settled, beside, slot }: Props): ReactNode {
  const { write } = request;
  // Consent is to these very bytes: any change asks for it again.
  const bytes = write.key + write.signature;
  const [agreedTo, setAgreedTo] = useState<string>();
  const ticked = agreedTo === bytes;
  const agreed = ticked && settled;
  return (
    <section className="stack">
      <h2>What it costs</h2>
      {write.kind !== 'attest' && <p>{describeEffect(write)}</p>}
      <PartsTable {...prepared} />
      <SendWrite
        request={request}
        label="Publish to Registry"
        confirmed={agreed}
        beside={beside}
        slot={slot}
      >
        <Choice checked={ticked} onChange={(on) => setAgreedTo(on ? bytes : undefined)}>
          I understand that the names and emails above will be public for ever, and tied to this
          address.
        </Choice>
      </SendWrite>
    </section>
  );
}
