import { connectorsForWallets, type Wallet } from '@rainbow-me/rainbowkit';
import {
  coinbaseWallet,
  injectedWallet,
  safeWallet,
  walletConnectWallet,
} from '@rainbow-me/rainbowkit/wallets';
import { createConfig, createConnector, http, type Config } from 'wagmi';
import { watchConnectors } from 'wagmi/actions';
import { safe } from 'wagmi/connectors';
import { chainOf } from '@/lib/registry/chainOf';
import type { Settings } from '@/lib/settings/settings';
import { hasUnannouncedWallet } from './installedWallets';
import { testWallet } from './testWallet';

// Its telemetry is an inline script, which the content security policy forbids.
coinbaseWallet.preference = { options: 'all', telemetry: false };

const INSTALLED = { isRainbowKitConnector: true, groupName: 'Installed', groupIndex: 0 };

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

/** wagmi finds every EIP-6963 wallet by itself; those listed here come on top. */
export function createWalletConfig(settings: Settings): Config {
  const chain = chainOf(settings);
  const projectId = settings.walletConnectProjectId;
  const others = [
    injectedWallet,
    coinbaseWallet,
    patientSafeWallet,
    ...(projectId ? [walletConnectWallet] : []),
  ];
  const practice =
    settings.network.name === 'sandbox'
      ? [{ groupName: 'Sandbox', wallets: [() => testWallet(chain)] }]
      : [];
  const config = createConfig({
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
  watchConnectors(config, { onChange: () => listInstalledWallets(config) });
  return config;
}

/**
 * Marks the connectors that RainbowKit is to list. Left alone, it shows no announced wallet on a
 * phone, and shows `window.ethereum` when that is absent, or is an announced wallet over again.
 */
export function listInstalledWallets({ connectors }: Config): void {
  for (const connector of connectors) {
    const { id, icon, rkDetails } = connector as typeof connector & { rkDetails?: object };
    if (id === 'injected') {
      Object.assign(rkDetails ?? {}, INSTALLED, { isRainbowKitConnector: hasUnannouncedWallet() });
    } else if (!rkDetails) {
      const iconUrl = icon?.trim().startsWith('data:image/') ? icon.trim() : undefined;
      Object.assign(connector, { rkDetails: { ...INSTALLED, iconUrl } });
    }
  }
}
