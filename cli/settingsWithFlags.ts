import { parseSettings } from '@/lib/settings/parseSettings';
import type { Settings } from '@/lib/settings/settings';
import { CommandError } from './subcommand';

export const SERVICE_FLAGS = { rpc: { type: 'string' }, keyserver: { type: 'string' } } as const;

/** The environment's settings, with `--rpc` and `--keyserver` laid over them. */
export function settingsWithFlags({
  rpc,
  keyserver,
}: {
  rpc?: string;
  keyserver?: string;
}): Settings {
  for (const [flag, url] of Object.entries({ rpc, keyserver })) {
    if (url !== undefined && !(/^https?:\/\//i.test(url) && URL.canParse(url))) {
      throw new CommandError(`--${flag} must be an http:// or https:// URL.`);
    }
  }
  return parseSettings({
    ...process.env,
    ...(rpc && { SIGNET_RPC_URLS: rpc }),
    ...(keyserver && { SIGNET_KEYSERVER_URL: keyserver }),
  });
}
