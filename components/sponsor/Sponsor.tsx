'use client';

import Link from 'next/link';
import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { PasteField } from '@/components/ui/PasteField';
import { setHash, useHash } from '@/components/ui/useHash';
import type { Permission } from '@/lib/sponsor/permission';
import type { Advice } from '@/lib/text/advice';

const Offer = lazy(async () => ({ default: (await import('./Offer')).Offer }));

const NOT_LOADED: Advice = { cause: 'Part of this page did not download.', cure: 'Reload it.' };

type Reading = { text: string; permission?: Permission; advice?: Advice };

export function Sponsor(): ReactNode {
  const fragment = useHash();
  const [pasted, setPasted] = useState('');
  const [reading, setReading] = useState<Reading>();
  const text = pasted.trim() || (fragment.includes('=') ? fragment : '');

  useEffect(() => {
    if (!text) return;
    let current = true;
    import('@/lib/sponsor/sponsorLink').then(
      ({ parsePermission, toFragment }) => {
        if (!current) return;
        const parsed = parsePermission(text);
        if (text === fragment || 'advice' in parsed) return setReading({ text, ...parsed });
        // A pasted one moves into the fragment, so that a reload keeps it.
        setPasted('');
        setHash(toFragment(parsed.permission));
      },
      () => setReading({ text, advice: NOT_LOADED }),
    );
    return () => void (current = false);
  }, [text, fragment]);

  const { permission, advice } = reading?.text === text ? reading : ({} as Partial<Reading>);
  if (permission) {
    return (
      <Suspense fallback={<Status tone="busy">Opening the permission…</Status>}>
        <Offer key={text} permission={permission} />
      </Suspense>
    );
  }
  return (
    <div className="stack loose">
      <PageHeading title="Pay for someone’s claim">
        Someone with no ETH can ask you to publish their claim for them. Paste the link that they
        sent, and you will see the claim and its fee before you pay.
      </PageHeading>
      <PasteField
        label="Sponsor link or permission file"
        value={pasted}
        placeholder="https://…/sponsor#version=1&…"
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
        </Link>
        , and choose “No ETH? Have someone else pay” at its last step.
      </p>
    </div>
  );
}
