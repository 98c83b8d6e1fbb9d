import { expect, test } from 'vitest';
import { parseServerSettings, parseSettings } from './parseSettings';

test('needs no setting: mainnet, through several public nodes', () => {
  const settings = parseSettings({ SIGNET_RPC_URLS: ' ' });
  expect(settings.network.chainId).toBe(1);
  expect(settings.rpcUrls.length).toBeGreaterThan(1);
  expect(settings.keyserverUrl).toBe('https://keys.openpgp.org');
});

test('reads lists, and drops the slash at the end of a URL', () => {
  expect(
    parseSettings({
      SIGNET_NETWORK: 'sepolia',
      SIGNET_RPC_URLS: 'https://a.example/, http://127.0.0.1:8545',
      SIGNET_MIRRORS: 'api.github.com=https://cache.example/github/',
    }),
  ).toMatchObject({
    network: { chainId: 11_155_111 },
    rpcUrls: ['https://a.example', 'http://127.0.0.1:8545'],
    mirrors: { 'api.github.com': 'https://cache.example/github' },
  });
});

test('keeps the server’s own nodes out of what browsers are given', () => {
  const variables = { SIGNET_SERVER_RPC_URLS: 'https://node.example/v2/s3cret' };
  expect(parseServerSettings(variables).secretRpcUrls).toEqual([variables.SIGNET_SERVER_RPC_URLS]);
  expect(parseSettings(variables)).toEqual(parseSettings({}));
  expect(parseServerSettings({}).secretRpcUrls).toEqual(parseSettings({}).rpcUrls);
  expect(() => parseServerSettings({ SIGNET_SERVER_RPC_URLS: 'wss://s3cret' })).toThrow(
    /^SIGNET_SERVER_RPC_URLS must be an http:\/\/ or https:\/\/ URL\.$/,
  );
});

test.each([
  ['SIGNET_NETWORK', 'goerli', 'must be mainnet, sepolia or sandbox'],
  ['SIGNET_RPC_URLS', 'https://a.example,ws://b.example', 'must be an http:// or https:// URL'],
  ['SIGNET_KEYSERVER_URL', 'keys.example', 'must be an http:// or https:// URL'],
  ['SIGNET_WALLETCONNECT_PROJECT_ID', 'YOUR_PROJECT_ID', 'must be the 32 hex digits'],
  ['SIGNET_MIRRORS', 'https://cache.example', 'must be a list of host=URL pairs'],
])('names a wrong %s', (name, value, fault) => {
  expect(() => parseSettings({ [name]: value })).toThrow(`${name} ${fault}`);
});
