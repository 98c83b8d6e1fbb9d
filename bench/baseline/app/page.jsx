'use client';

// What Signet is measured against: RainbowKit and OpenPGP.js, each used in the stock way.
import '@rainbow-me/rainbowkit/styles.css';
import { ConnectButton, getDefaultConfig, RainbowKitProvider } from '@rainbow-me/rainbowkit';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import * as openpgp from 'openpgp';
import { WagmiProvider } from 'wagmi';
import { mainnet } from 'wagmi/chains';

const config = getDefaultConfig({
  appName: 'Baseline',
  projectId: '0'.repeat(32),
  chains: [mainnet],
  ssr: true,
});
const queries = new QueryClient();

async function verify({ target }) {
  const message = await openpgp.readCleartextMessage({ cleartextMessage: target.value });
  const verificationKeys = await openpgp.readKey({ armoredKey: target.value });
  await openpgp.verify({ message, verificationKeys });
}

export default function Page() {
  return (
    <WagmiProvider config={config}>
      <QueryClientProvider client={queries}>
        <RainbowKitProvider>
          <ConnectButton />
          <textarea aria-label="Signed message and key" onChange={verify} />
        </RainbowKitProvider>
      </QueryClientProvider>
    </WagmiProvider>
  );
}
