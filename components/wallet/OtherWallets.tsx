import '@rainbow-me/rainbowkit/styles.css';
import { darkTheme, lightTheme, RainbowKitProvider, useConnectModal } from '@rainbow-me/rainbowkit';
import { QueryClientProvider, type QueryClient } from '@tanstack/react-query';
import { useEffect, useRef, type ReactNode } from 'react';
import { WagmiContext, type Config } from 'wagmi';

type Props = { config: Config; queries: QueryClient; onClose: () => void };

function themed(base: typeof lightTheme): ReturnType<typeof lightTheme> {
  const theme = base({
    accentColor: 'var(--accent)',
    accentColorForeground: 'var(--on-accent)',
    borderRadius: 'medium',
  });
  const colors = { modalBackground: 'var(--surface)', modalTextSecondary: 'var(--muted)' };
  return { ...theme, colors: { ...theme.colors, ...colors }, fonts: { body: 'inherit' } };
}

const THEME = { lightMode: themed(lightTheme), darkMode: themed(darkTheme) };
const APP = { appName: 'Signet', learnMoreUrl: 'https://ethereum.org/wallets/' };

// Any real chain here makes the switch part of connecting, and declining it would undo both.
const STAY_ON_CURRENT_CHAIN = 0;

/** RainbowKit's dialog. It is mounted only while open, so it looks nothing up afterwards. */
export function OtherWallets({ config, queries, onClose }: Props): ReactNode {
  useEffect(hideUnnamedIcons, []);
  return (
    <WagmiContext value={config}>
      <QueryClientProvider client={queries}>
        <RainbowKitProvider
          theme={THEME}
          appInfo={APP}
          locale="en-US"
          modalSize="compact"
          initialChain={STAY_ON_CURRENT_CHAIN}
        >
          <OpenAtOnce onClose={onClose} />
        </RainbowKitProvider>
      </QueryClientProvider>
    </WagmiContext>
  );
}

/** RainbowKit's icons are images with no name. Each stands beside its wallet's name. */
function hideUnnamedIcons(): () => void {
  const observer = new MutationObserver(() => {
    for (const icon of document.querySelectorAll('[data-rk] [role=img]:not([aria-label])')) {
      icon.setAttribute('aria-hidden', 'true');
    }
  });
  observer.observe(document.body, { childList: true, subtree: true });
  return () => observer.disconnect();
}

function OpenAtOnce({ onClose }: { onClose: () => void }): null {
  const { openConnectModal, connectModalOpen } = useConnectModal();
  const opened = useRef(false);
  useEffect(() => {
    if (connectModalOpen) opened.current = true;
    else if (opened.current) onClose();
    else openConnectModal?.();
  }, [connectModalOpen, openConnectModal, onClose]);
  return null;
}
