import { setTimeout as pause } from 'node:timers/promises';
import type { Hex } from 'viem';
import { LICENCE_PREFIX } from '@/lib/settings/parseSettings';
import { adviceForHandoff } from '@/lib/sponsor/advice';
import { askRegistry, type HandoffFault } from '@/lib/sponsor/checkHandoff';
import type { Handoff } from '@/lib/sponsor/handoff';
import { toLink } from '@/lib/sponsor/handoffFormat';
import { findTransaction } from '@/lib/write/findTransaction';
import type { Write } from '@/lib/write/write';
import { printLines } from '../print';
import { freePort } from '../server/ports';
import { runApp, watchForStop } from '../server/runApp';
import { envWithFlags } from '../settingsWithFlags';
import { CommandError, EXIT } from '../subcommand';
import type { Session } from './openSession';
import { refusal } from './refusal';

const HOST = '127.0.0.1';
/** A browser keeps its note of a write under way by origin, so each run tries the same port. */
const USUAL_PORT = 3746;
const POLL_MS = 2000;
/** A node that lags can show the other faults for a moment. */
const FINAL: HandoffFault['state'][] = ['used', 'claim-ended', 'cancelled', 'expired'];

/** Serves the app with the hand-off until the registry shows the write, and gives its hash if it can. */
export async function sendInBrowser(
  session: Session,
  { write, handoff }: { write: Write; handoff: Handoff },
  fromBlock: bigint,
): Promise<Hex | undefined> {
  const { settings, sources, flags } = session;
  const port = await freePort(HOST, USUAL_PORT, 'the app').catch(() =>
    freePort(HOST, 0, 'the app'),
  );
  const done = new AbortController();
  watchForStop().addEventListener('abort', () => done.abort());
  // Only `signet claim` hands over a key with no permission, and it took that key from gpg.
  const ownKey = 'key' in handoff && !handoff.authorization ? handoff.fingerprint : undefined;
  // Licence settings are for a public server, and this one can check no licence.
  const inherited = Object.entries(envWithFlags(flags)).filter(
    ([name]) => !name.startsWith(LICENCE_PREFIX),
  );
  const stop = (): void => done.abort();
  const [, end] = await Promise.all([
    runApp({
      host: HOST,
      port,
      env: { ...Object.fromEntries(inherited), SIGNET_OWN_KEY: ownKey, SIGNET_FOR_ONE_WRITE: '1' },
      stop: done.signal,
      onReady(url) {
        printLines(['Open this link in the browser that has your wallet:', ''], process.stderr);
        printLines([toLink(url, handoff)], flags.json ? process.stderr : process.stdout);
        printLines(['', 'Waiting for the write to land. Ctrl-C is safe.'], process.stderr);
      },
    }).finally(stop),
    waitForEnd(session, handoff, done.signal).finally(stop),
  ]);
  if (!end) {
    throw new CommandError(
      'Stopped before the write had landed. If your wallet sent it, it still will, and running this again waits for it.',
      EXIT.couldNotCheck,
    );
  }
  if (end.state !== 'used') throw refusal(adviceForHandoff(end, handoff, settings.network));
  return findTransaction(sources.client, { write, fromBlock: Number(fromBlock) });
}

async function waitForEnd(
  { sources }: Session,
  handoff: Handoff,
  signal: AbortSignal,
): Promise<HandoffFault | undefined> {
  while (await pause(POLL_MS, true, { signal }).catch(() => false)) {
    const found = await askRegistry(sources.client, handoff, new Date()).catch(() => undefined);
    if (found && 'state' in found && FINAL.includes(found.state)) return found;
  }
  return undefined;
}
