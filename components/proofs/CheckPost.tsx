import { useRef, useState, type ReactNode, type SubmitEvent } from 'react';
import { checkProofInPage } from '@/components/claim/useProofCheck';
import { Button } from '@/components/ui/Button';
import { Live, Notice } from '@/components/ui/Notice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { TextField } from '@/components/ui/TextField';
import { Untrusted } from '@/components/ui/Untrusted';
import { VerdictNotice } from '@/components/ui/VerdictCard';
import type { Proof } from '@/lib/proofs/describeProof';
import type { OfferedProvider } from '@/lib/proofs/providers';

type Props = {
  provider: OfferedProvider;
  fingerprint: string;
  /** Gets the notation's value once it verifies, and nothing as soon as the field changes. */
  onChecked: (uri: string | undefined) => void;
};

const exampleFor = ({ setup }: OfferedProvider): string => setup.input?.example ?? setup.form;
const withScheme = (link: string): string => (/^[a-z]+:/i.test(link) ? link : `https://${link}`);

export function CheckPost({ provider, fingerprint, onChecked }: Props): ReactNode {
  const settings = useSettings();
  const { label = 'Link to it', toUri = withScheme } = provider.setup.input ?? {};
  const [typed, setTyped] = useState('');
  const [result, setResult] = useState<Proof | 'checking'>();
  const running = useRef<AbortController>(null);

  function show(next: typeof result): void {
    setResult(next);
    onChecked(
      typeof next === 'object' && next.status === 'verified'
        ? (next.completedUri ?? next.uri)
        : undefined,
    );
  }

  function check(event: SubmitEvent): void {
    event.preventDefault();
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    show('checking');
    // The person typed this host themselves, which is the click that Scry waits for.
    void checkProofInPage(toUri(typed.trim()), fingerprint, settings, signal).then(
      (proof) => signal.aborted || show(proof),
    );
  }

  return (
    <form className="stack" onSubmit={check}>
      <TextField
        label={label}
        placeholder={exampleFor(provider)}
        value={typed}
        onChange={(text) => {
          running.current?.abort();
          setTyped(text);
          show(undefined);
        }}
      />
      <div className="row">
        <Button
          type="submit"
          variant="primary"
          disabled={!typed.trim()}
          busy={result === 'checking'}
        >
          Check the proof
        </Button>
      </div>
      <Live>{typeof result === 'object' && <Outcome proof={result} provider={provider} />}</Live>
    </form>
  );
}

function Outcome({ proof, provider }: { proof: Proof; provider: OfferedProvider }): ReactNode {
  const reason = proof.reason ?? '';
  switch (proof.status) {
    case 'verified':
      return (
        <Notice
          tone="ok"
          title={
            <>
              {proof.service}: <Untrusted text={proof.account ?? ''} /> points to your key.
            </>
          }
        >
          <p>It counts once your key points back. The next steps see to that.</p>
        </Notice>
      );
    case 'failed':
      return (
        <VerdictNotice
          tone="error"
          title="The proof does not hold yet"
          text={`${reason} Put that right, and check again. A change can take a few minutes to show.`}
        />
      );
    case 'could-not-check':
      return (
        <VerdictNotice
          tone="unknown"
          title="Could not check"
          text={`${reason} That does not mean that your post is wrong.`}
        />
      );
    case 'unchecked':
      return (
        <VerdictNotice
          tone="error"
          title="That cannot be checked"
          text={`${reason} For ${provider.name}, it looks like ${exampleFor(provider)}.`}
        />
      );
  }
}
