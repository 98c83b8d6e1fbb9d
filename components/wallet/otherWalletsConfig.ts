import { connectorsForWallets, type Wallet } from '@rainbow-me/rainbowkit';
import { coinbaseWallet, safeWallet, walletConnectWallet } from '@rainbow-me/rainbowkit/wallets';
import { createConfig, createConnector, http, type Config } from 'wagmi';
import { safe } from 'wagmi/connectors';
import { chainOf } from '@/lib/registry/chainOf';
import type { Settings } from '@/lib/settings/settings';

// Its telemetry is an inline script, which the content security policy forbids.
coinbaseWallet.preference = { options: 'all', telemetry: false };

// wagmi gives a Safe only 10 ms to answer, and would listen to any page that frames this one.
function patientSafeWallet(): Wallet {
  const connector = safe({
    allowedDomains: [/^https:\/\/app\.safe\.global$/],
    // The policy lets only Safe frame the app, so an answer is worth waiting for.
    unstable_getInfoTimeout: 60_000,
  });
  return {
    ...safeWallet(),
    createConnector: (details) =>
      createConnector((config) => ({ ...connector(config), ...details })),
  };
}

/** The wallets that are not installed in the browser. Making this has WalletConnect call its hosts. */
export function otherWalletsConfig(settings: Settings): Config {
  const chain = chainOf(settings);
  const projectId = settings.walletConnectProjectId;
  const wallets = [coinbaseWallet, patientSafeWallet, ...(projectId ? [walletConnectWallet] : [])];
  return createConfig({
    chains: [chain],
    transports: { [chain.id]: http() },
    multiInjectedProviderDiscovery: false,
    connectors: connectorsForWallets([{ groupName: 'Other wallets', wallets }], {
      appName: 'Signet',
      projectId: projectId ?? '',
    }),
  });
}
