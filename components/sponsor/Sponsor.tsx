'use client';

import Link from 'next/link';
import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { PasteField } from '@/components/ui/PasteField';
import { setHash, useHash } from '@/components/ui/useHash';
import type { Handoff } from '@/lib/sponsor/handoff';
import type { Advice } from '@/lib/text/advice';

const Offer = lazy(async () => ({ default: (await import('./Offer')).Offer }));

const NOT_LOADED: Advice = { cause: 'Part of this page did not download.', cure: 'Reload it.' };

type Reading = { text: string; handoff?: Handoff; advice?: Advice };

export function Sponsor(): ReactNode {
  const hash = useHash();
  const fragment = /=|%3D/i.test(hash) ? hash : '';
  // A newly opened link starts afresh, so that no older paste stands in its way.
  return <Reader key={fragment} fragment={fragment} />;
}

function Reader({ fragment }: { fragment: string }): ReactNode {
  const [pasted, setPasted] = useState('');
  const [reading, setReading] = useState<Reading>();
  const text = pasted.trim() || fragment;

  useEffect(() => {
    if (!text) return;
    let current = true;
    Promise.all([import('@/lib/sponsor/parseHandoff'), import('@/lib/sponsor/handoffFormat')]).then(
      ([{ parseHandoff }, { toFragment }]) => {
        if (!current) return;
        const parsed = parseHandoff(text);
        if (text === fragment || 'advice' in parsed) return setReading({ text, ...parsed });
        // A pasted one moves into the fragment, so that a reload keeps it.
        setHash(toFragment(parsed.handoff));
      },
      () => setReading({ text, advice: NOT_LOADED }),
    );
    return () => void (current = false);
  }, [text, fragment]);

  const { handoff, advice } = reading?.text === text ? reading : ({} as Partial<Reading>);
  if (handoff) {
    return (
      <Suspense fallback={<Status tone="busy">Opening the link…</Status>}>
        <Offer handoff={handoff} />
      </Suspense>
    );
  }
  return (
    <div className="stack loose">
      <PageHeading title="Pay for someone’s claim">
        Someone with no ETH can ask you to publish, change or end their claim for them. Paste the
        link that they sent, from here or from Thurin’s tools, and you will see what it does and its
        fee before you pay.
      </PageHeading>
      <PasteField
        label="Sponsor link or permission file"
        value={pasted}
        placeholder="https://…/attest#handoff=…"
        rows={3}
        invalid={advice !== undefined}
        onChange={setPasted}
      >
        {advice && <AdviceNotice advice={advice} />}
      </PasteField>
      <p className="muted small">
        Need a sponsor yourself?{' '}
        <Link href="/" prefetch={false}>
          Make your claim
        </Link>{' '}
        or{' '}
        <Link href="/manage" prefetch={false}>
          change it
        </Link>
        , and choose “No ETH? Have someone else pay” at the last step.
      </p>
    </div>
  );
}
