import type { ReactNode } from 'react';
import { Choice } from '@/components/ui/Choice';
import { Notice } from '@/components/ui/Notice';
import { Untrusted, UserIdText } from '@/components/ui/Untrusted';
import type { ReadableText, UserIdChoice } from '@/lib/pgp/trimmedKey';

type Props = {
  userIds: UserIdChoice[];
  /** The person's own choice, which shows at once, before the key is trimmed to it. */
  picked?: string[];
  proofsLeftOut?: string[];
  disclosures?: ReadableText[];
  onChange: (picked: string[]) => void;
};

export function UserIdPicker({
  userIds,
  picked,
  proofsLeftOut = [],
  disclosures = [],
  onChange,
}: Props): ReactNode {
  const chosen = userIds
    .filter(({ text, chosen }) => picked?.includes(text) ?? chosen)
    .map(({ text }) => text);
  return (
    <>
      <fieldset>
        <legend>
          <strong>Names and emails to publish</strong>
        </legend>
        <div className="stack tight">
          {userIds.map(({ text, proofs }) => (
            <Choice
              key={text}
              checked={chosen.includes(text)}
              onChange={(on) =>
                onChange(on ? [...chosen, text] : chosen.filter((other) => other !== text))
              }
            >
              <span className="stack tight">
                <UserIdText text={text} />
                {proofs.map((proof) => (
                  <span key={proof} className="muted small">
                    Proof: <Untrusted text={proof} />
                  </span>
                ))}
              </span>
            </Choice>
          ))}
        </div>
      </fieldset>
      {proofsLeftOut.length > 0 && (
        <Notice
          tone="info"
          title="This choice leaves these proofs out, since they belong to a name that is not ticked:"
        >
          <ul>
            {proofsLeftOut.map((proof) => (
              <li key={proof}>
                <Untrusted text={proof} />
              </li>
            ))}
          </ul>
        </Notice>
      )}
      {disclosures.length > 0 && (
        <Notice tone="warn" title="This can also be read in what you publish:">
          <ul>
            {disclosures.map(({ label, text }, position) => (
              <li key={position}>
                {label}: <Untrusted text={text} />
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
