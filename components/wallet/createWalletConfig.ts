import { connectorsForWallets, type Wallet } from '@rainbow-me/rainbowkit';
import {
  coinbaseWallet,
  injectedWallet,
  safeWallet,
  walletConnectWallet,
} from '@rainbow-me/rainbowkit/wallets';
import { createConfig, createConnector, http, type Config } from 'wagmi';
import { safe } from 'wagmi/connectors';
import { chainOf } from '@/lib/registry/chainOf';
import type { Settings } from '@/lib/settings/settings';
import { testWallet } from './testWallet';

// Its telemetry is an inline script, which the content security policy forbids.
coinbaseWallet.preference = { options: 'all', telemetry: false };

// wagmi gives a Safe only 10 ms to answer, and would listen to any page that frames this one.
function patientSafeWallet(): Wallet {
  const connector = safe({
    allowedDomains: [/^https:\/\/app\.safe\.global$/],
    unstable_getInfoTimeout: 3000,
  });
  return {
    ...safeWallet(),
    createConnector: (details) =>
      createConnector((config) => ({ ...connector(config), ...details })),
  };
}

/** For wallets that predate EIP-6963, such as the browsers inside some phone wallets. */
function browserWallet(): Wallet {
  return { ...injectedWallet(), hidden: () => !('ethereum' in window) };
}

/** wagmi finds every EIP-6963 wallet by itself; those listed here come on top. */
export function createWalletConfig(settings: Settings): Config {
  const chain = chainOf(settings);
  const projectId = settings.walletConnectProjectId;
  const others = [
    browserWallet,
    coinbaseWallet,
    patientSafeWallet,
    ...(projectId ? [walletConnectWallet] : []),
  ];
  const practice =
    settings.network.name === 'sandbox'
      ? [{ groupName: 'Sandbox', wallets: [() => testWallet(chain)] }]
      : [];
  return createConfig({
    chains: [chain],
    transports: { [chain.id]: http() },
    connectors: connectorsForWallets(
      [...practice, { groupName: 'Other wallets', wallets: others }],
      {
        appName: 'Signet',
        projectId: projectId ?? '',
      },
    ),
  });
}
