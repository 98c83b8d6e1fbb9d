import { Fragment, type ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { CodeBlock } from '@/components/ui/CodeBlock';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { Disclosure } from '@/components/ui/Disclosure';
import { Sentence } from '@/components/ui/Sentence';
import type { Passage, Topic } from '@/lib/guide/guideSteps';
import type { ProviderSetup } from '@/lib/guide/providerSetups';

type WithProviders = { providers?: ProviderSetup[] };

export function Topics({ topics, providers }: { topics: Topic[] } & WithProviders): ReactNode {
  return (
    <div className="stack tight">
      {topics.map(({ title, passages }) => (
        <Disclosure key={title} summary={title}>
          <Passages passages={passages} providers={providers} />
        </Disclosure>
      ))}
    </div>
  );
}

export function Passages({
  passages,
  providers = [],
}: { passages: Passage[] } & WithProviders): ReactNode {
  return passages.map(({ text, commands, installs, page, providers: listsProviders }) => (
    <Fragment key={text}>
      <p>
        <Sentence text={text} />
      </p>
      {installs?.map(({ system, command }) => (
        <CodeBlock key={system} label={system} text={command} />
      ))}
      {listsProviders && <Providers providers={providers} />}
      {commands?.map((command) => (
        <CommandBlock key={command.sh} command={command} />
      ))}
      {page && (
        <div className="row">
          <ButtonLink href={page.path}>{page.label}</ButtonLink>
        </div>
      )}
    </Fragment>
  ));
}

function Providers({ providers }: Required<WithProviders>): ReactNode {
  return (
    <div className="stack tight">
      {providers.map(({ name, post, text, form }) => (
        <Disclosure key={form} summary={name}>
          <p>{post}</p>
          <CodeBlock label="Text to post" text={text} />
          <p>
            The proof’s address looks like <code>{form}</code>
          </p>
        </Disclosure>
      ))}
    </div>
  );
}
