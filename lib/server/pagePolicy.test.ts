import { expect, test } from 'vitest';
import { parseSettings } from '@/lib/settings/parseSettings';
import { pagePolicy } from './pagePolicy';

const policyFor = (variables: Record<string, string>) =>
  pagePolicy(parseSettings(variables), { nonce: 'n' });

test('lets a page reach an operator’s plain HTTP services, by origin alone', () => {
  const policy = policyFor({ SIGNET_RPC_URLS: 'http://node.example:8545/path;script-src *' });
  expect(policy).toContain(' http://node.example:8545 ');
  expect(policy).not.toContain('path');
});

test('opens up for WalletConnect only when it is set up', () => {
  expect(policyFor({})).not.toContain('walletconnect');
  const policy = policyFor({ SIGNET_WALLETCONNECT_PROJECT_ID: '0'.repeat(32) });
  expect(policy).toMatch(/connect-src [^;]* wss:\/\/relay\.walletconnect\.org/);
  expect(policy).toContain('frame-src https://verify.walletconnect.org');
});
