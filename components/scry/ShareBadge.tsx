import type { ReactNode } from 'react';
import { CodeBlock } from '@/components/ui/CodeBlock';
import { Disclosure } from '@/components/ui/Disclosure';

export function ShareBadge({ fingerprint }: { fingerprint: string }): ReactNode {
  const { origin } = location;
  const markdown = `[![PGP key on Scry](${origin}/badge/${fingerprint})](${origin}/pgp/${fingerprint})`;
  return (
    <Disclosure summary="A badge for your README">
      <p>It stays green while this key has a verified claim, and it leads to the key’s page.</p>
      <p>
        <img
          src={`/badge/${fingerprint}`}
          alt="The badge as it looks now"
          height={20}
          loading="lazy"
        />
      </p>
      <CodeBlock label="Markdown" text={markdown} />
    </Disclosure>
  );
}
