import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { Notice } from '@/components/ui/Notice';
import { Sentence } from '@/components/ui/Sentence';
import { nextCheck, PAGES, type Check } from '@/lib/guide/check';
import type { GuideStep } from '@/lib/guide/guideSteps';

type Props = {
  fingerprint: string;
  checks: Check[];
  steps: GuideStep[];
  busy: boolean;
  onCheck: () => void;
};

export function NextStep({ fingerprint, checks, steps, busy, onCheck }: Props): ReactNode {
  // No page can see gpg, so that step would be the next for ever.
  const next = nextCheck(checks.filter(({ id }) => id !== 'gpg'));
  const at = steps.findIndex(({ id }) => id === next?.id);
  const isKnown = next?.status === 'todo';
  const title = next ? (
    <>
      {isKnown ? 'Next is' : 'Could not check'} step {at + 1}:{' '}
      <a href={`#${next.id}`}>{steps[at]?.title}</a>
    </>
  ) : (
    'All done'
  );
  const page = next ? next.page : { path: `/pgp/${fingerprint}`, label: 'See it in Scry' };
  // One tree for every outcome, so that "Check again" keeps the focus.
  return (
    <Notice tone={!next ? 'ok' : isKnown ? 'info' : 'unknown'} title={title}>
      <p>
        <Sentence text={next?.message ?? 'This key has a verified claim and proofs.'} />
      </p>
      {next?.commands?.map((command) => (
        <CommandBlock key={command.sh} command={command} />
      ))}
      <div className="row">
        {page && (
          <ButtonLink
            href={page.path === PAGES.proofs.path ? `${page.path}#${fingerprint}` : page.path}
            variant="primary"
          >
            {page.label}
          </ButtonLink>
        )}
        <Button busy={busy} onClick={onCheck}>
          Check again
        </Button>
      </div>
    </Notice>
  );
}
