import { type Fault, FAULTS } from '@/sandbox/services/faults';
import { listen } from '@/sandbox/services/listen';

/** A node that passes calls on to another, notes their paths and methods, and fails on demand. */
export async function relayNode(rpcUrl: string) {
  const calls: string[] = [];
  let fault: Fault | undefined;
  const listener = await listen(async (request) => {
    if (fault) return FAULTS[fault]();
    const body = await request.text();
    calls.push(`${new URL(request.url).pathname} ${JSON.parse(body).method}`);
    return fetch(rpcUrl, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  });
  return { ...listener, calls, setFault: (next?: Fault) => void (fault = next) };
}
