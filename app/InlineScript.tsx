import { headers } from 'next/headers';
import type { ReactNode } from 'react';

/**
 * Runs a function as the page is parsed, long before React. It travels as text, so it may use
 * nothing from outside its own body.
 */
export async function InlineScript({ run }: { run: () => void }): Promise<ReactNode> {
  const policy = (await headers()).get('content-security-policy') ?? '';
  const nonce = /'nonce-([\w+/=]+)'/.exec(policy)?.[1] ?? '';
  // As HTML, since React complains of a script element that a later navigation renders.
  const html = `<script nonce="${nonce}">(${run.toString()})()</script>`;
  return <div hidden suppressHydrationWarning dangerouslySetInnerHTML={{ __html: html }} />;
}
