import { resolve } from 'node:path';
import { within } from '@/lib/net/timeouts';
import {
  licenceSettingsIn,
  parseServerSettings,
  SettingsError,
  type Variables,
} from '@/lib/settings/parseSettings';

const PATIENCE_MS = 5000;

/**
 * The variables for the app, once any licence settings among them are found whole and right.
 * Paths are made absolute, since the app runs in a folder of its own.
 */
export async function withCheckedLicenceSettings(variables: Variables): Promise<Variables> {
  const names = licenceSettingsIn(variables);
  if (names.length === 0) return variables;
  const paths = names
    .filter((name) => /_(FILE|DIR)$/.test(name))
    .map((name) => [name, resolve(variables[name] ?? '')] as const);
  const resolved = { ...variables, ...Object.fromEntries(paths) };
  const { loadAttester } = await import('@/lib/licence/server/loadAttester');
  const { checkDeployment } = await import('@/lib/licence/server/checkDeployment');
  const attester = loadAttester(resolved, new Date());
  // A node's outage must not keep the site down. Each mint is simulated before it is paid for.
  const checking = attester && checkDeployment(attester, parseServerSettings(variables));
  const fault = checking && (await within(PATIENCE_MS, checking, undefined));
  if (fault) throw new SettingsError(fault);
  return resolved;
}
