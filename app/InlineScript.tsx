import { headers } from 'next/headers';
import type { ReactNode } from 'react';

type Props<Argument> = { run: (argument: Argument) => unknown; argument?: Argument };

/**
 * Runs a function as the page is parsed, long before React. It travels as text, so it may use
 * nothing from outside its own body but its argument, which travels as JSON.
 */
export async function InlineScript<Argument>(props: Props<Argument>): Promise<ReactNode> {
  const policy = (await headers()).get('content-security-policy') ?? '';
  const nonce = /'nonce-([\w+/=]+)'/.exec(policy)?.[1] ?? '';
  const argument = JSON.stringify(props.argument ?? null).replaceAll('<', '\\u003c');
  // As HTML, since React complains of a script element that a later navigation renders.
  const html = `<script nonce="${nonce}">(${props.run.toString()})(${argument})</script>`;
  return <div hidden suppressHydrationWarning dangerouslySetInnerHTML={{ __html: html }} />;
}
