'use client';

import { useState, type FormEvent, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { Disclosure } from '@/components/ui/Disclosure';
import { Live } from '@/components/ui/Notice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { TextField } from '@/components/ui/TextField';
import { useOwnNode } from '@/components/ui/useOwnNode';
import type { Network } from '@/lib/settings/networks';
import type { Advice } from '@/lib/text/advice';

export function NodeChoice(): ReactNode {
  const { network } = useSettings();
  const [node, saveNode] = useOwnNode();
  const [url, setUrl] = useState('');
  const [busy, setBusy] = useState(false);
  const [advice, setAdvice] = useState<Advice>();

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (node) return saveNode(null);
    setBusy(true);
    const problem = await problemWith(url.trim(), network);
    setBusy(false);
    setAdvice(problem);
    if (!problem) saveNode(url.trim());
  }

  return (
    <Disclosure summary={node ? 'You are using your own node' : 'Use your own Ethereum node'}>
      <p className="muted">
        Scry reads Ethereum through a server called a node, which sees whom you look up and could
        lie. Name one that you trust, and Scry in this browser asks no other.
      </p>
      <form className="stack" onSubmit={(event) => void submit(event)}>
        {!node && (
          <TextField
            label="Your node’s URL"
            inputMode="url"
            placeholder="https://…"
            value={url}
            aria-invalid={!!advice}
            onChange={setUrl}
          />
        )}
        <Live>
          {advice && <AdviceNotice advice={advice} />}
          {node && (
            <p>
              Scry asks only <code>{node}</code>
            </p>
          )}
        </Live>
        <div className="row">
          <Button type="submit" busy={busy}>
            {node ? 'Forget this node' : 'Use this node'}
          </Button>
        </div>
      </form>
    </Disclosure>
  );
}

/** The registry has one address on every network, so another network's claims would pass unseen. */
async function problemWith(url: string, network: Network): Promise<Advice | undefined> {
  if (!/^(https:\/\/\S+|http:\/\/(localhost|127\.0\.0\.1)([:/]\S*)?)$/i.test(url)) {
    const cure =
      'It must start with https://, or with http://localhost for a node on this computer.';
    return { cause: 'That URL cannot be used.', cure };
  }
  try {
    const { createReadClient } = await import('@/lib/registry/createReadClient');
    const client = createReadClient({ network, rpcUrls: [url] });
    const chainId = Number(await client.request({ method: 'eth_chainId' }));
    if (chainId === network.chainId) return undefined;
    const cure = `Name a node of ${network.label}, which is chain ${network.chainId}.`;
    return { cause: `That node serves chain ${chainId}.`, cure };
  } catch {
    const cure = 'Check the URL, and that the node lets web pages call it (CORS).';
    return { cause: 'That node did not answer.', cure };
  }
}
