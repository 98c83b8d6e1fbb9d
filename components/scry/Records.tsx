import type { ReactNode } from 'react';
import { ExternalLink } from '@/components/ui/ExternalLink';
import { Fact, Facts } from '@/components/ui/Facts';
import { Untrusted } from '@/components/ui/Untrusted';
import { CardPart, UncheckedPart } from '@/components/ui/VerdictCard';
import type { ClaimRecord } from '@/lib/registry/views';
import { visibleText } from '@/lib/text/visibleText';

export function Records({ records }: { records: ClaimRecord[] | null }): ReactNode {
  if (records?.length === 0) return null;
  if (!records)
    return <CardPart title="Records" about="They could not be read. Reload to try again." />;
  return (
    <UncheckedPart title="Records" about="Notes that the owner added to the claim.">
      <Facts>
        {records.map(({ name, value }) => (
          <Fact key={name} label={visibleText(name)}>
            <Value text={value} />
          </Fact>
        ))}
      </Facts>
    </UncheckedPart>
  );
}

/** A link is shown as the browser reads it, so that its host cannot pass for another. */
function Value({ text }: { text: string }): ReactNode {
  const url = /^https:\/\/\S+$/i.test(text) && visibleText(text) === text && parseUrl(text);
  if (!url || url.username || url.password) return <Untrusted text={text} />;
  return <ExternalLink href={url.href}>{url.href}</ExternalLink>;
}

function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}
