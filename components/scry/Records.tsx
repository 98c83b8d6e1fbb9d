import type { ReactNode } from 'react';
import { ExternalLink } from '@/components/ui/ExternalLink';
import { Fact, Facts } from '@/components/ui/Facts';
import { Untrusted } from '@/components/ui/Untrusted';
import type { ClaimRecord } from '@/lib/registry/views';
import { visibleText } from '@/lib/text/visibleText';

export function Records({ records }: { records: ClaimRecord[] | null }): ReactNode {
  if (records?.length === 0) return null;
  return (
    <section className="stack tight">
      <h3>Records</h3>
      <p className="muted small">
        {records ? 'Set by the address. Nobody has checked them.' : 'They could not be read.'}
      </p>
      {records && (
        <Facts>
          {records.map(({ name, value }) => (
            <Fact key={name} label={visibleText(name)}>
              <Value text={value} />
            </Fact>
          ))}
        </Facts>
      )}
    </section>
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
