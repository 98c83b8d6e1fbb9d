import type { Identity } from '@/lib/identity/identity';
import { CLAIMS_PER_CALL } from '@/lib/identity/readStored';

/** A count on the terminal's last line, for a lookup that is long enough to need one. */
export function showProgress(): { update: (identity: Identity) => void; clear: () => void } {
  const write = (line: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
  };
  return {
    update({ progress: { judged, total } }) {
      if (total > CLAIMS_PER_CALL) write(`Checked ${judged} of ${total} claims`);
    },
    clear: () => write(''),
  };
}
