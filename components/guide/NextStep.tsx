import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { Notice } from '@/components/ui/Notice';
import { Untrusted } from '@/components/ui/Untrusted';
import { nextCheck, type Check } from '@/lib/guide/check';
import type { Step } from '@/lib/guide/guideSteps';

type Props = {
  fingerprint: string;
  checks: Check[];
  steps: Step[];
  busy: boolean;
  onCheck: () => void;
};

export function NextStep({ fingerprint, checks, steps, busy, onCheck }: Props): ReactNode {
  // No page can see gpg, so that step would be the next for ever.
  const next = nextCheck(checks.filter(({ id }) => id !== 'gpg'));
  if (!next) {
    return (
      <Notice tone="ok" title="All done: this key has a verified claim and proofs.">
        <div className="row">
          <ButtonLink href={`/pgp/${fingerprint}`} variant="small">
            See it in Scry
          </ButtonLink>
        </div>
      </Notice>
    );
  }
  const at = steps.findIndex(({ id }) => id === next.id);
  const isKnown = next.status === 'todo';
  const title = (
    <>
      {isKnown ? 'Next is' : 'Could not check'} step {at + 1}:{' '}
      <a href={`#${next.id}`}>{steps[at]?.title}</a>
    </>
  );
  return (
    <Notice tone={isKnown ? 'info' : 'unknown'} title={title}>
      <p>
        <Untrusted text={next.message} />
      </p>
      {next.commands?.map((command) => (
        <CommandBlock key={command.sh} command={command} />
      ))}
      <div className="row">
        {next.page && (
          <ButtonLink href={next.page.path} variant="primary">
            {next.page.label}
          </ButtonLink>
        )}
        <Button busy={busy} onClick={onCheck}>
          Check again
        </Button>
      </div>
    </Notice>
  );
}
