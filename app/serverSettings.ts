import { parseSettings } from '@/lib/settings/parseSettings';
import type { Settings } from '@/lib/settings/settings';

let settings: Settings | undefined;

/** Parsed on first use, not on import, so that no setting is baked into the build. */
export function serverSettings(): Settings {
  return (settings ??= parseSettings(process.env));
}
