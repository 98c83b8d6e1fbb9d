import { parseSettings } from '@/lib/settings/parseSettings';
import type { Settings } from '@/lib/settings/settings';
import { CommandError } from './subcommand';

export const SERVICE_FLAGS = { rpc: { type: 'string' }, keyserver: { type: 'string' } } as const;

type ServiceFlags = { rpc?: string; keyserver?: string };

export function checkUrlFlags(flags: Record<string, string | undefined>): void {
  for (const [flag, url] of Object.entries(flags)) {
    if (url !== undefined && !(/^https?:\/\//i.test(url) && URL.canParse(url))) {
      throw new CommandError(`--${flag} must be an http:// or https:// URL.`);
    }
  }
}

/** The environment, with `--rpc` and `--keyserver` laid over it. */
export function envWithFlags({ rpc, keyserver }: ServiceFlags): Record<string, string | undefined> {
  checkUrlFlags({ rpc, keyserver });
  return {
    ...process.env,
    ...(rpc && { SIGNET_RPC_URLS: rpc }),
    ...(keyserver && { SIGNET_KEYSERVER_URL: keyserver }),
  };
}

export function settingsWithFlags(flags: ServiceFlags): Settings {
  return parseSettings(envWithFlags(flags));
}
