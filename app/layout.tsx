import type { Metadata } from 'next';
import { connection } from 'next/server';
import type { ReactNode } from 'react';
import './globals.css';
import { Frame } from '@/components/layout/Frame';
import { SettingsProvider } from '@/components/ui/SettingsProvider';
import { mono, sans } from './fonts';
import { InlineScript } from './InlineScript';
import { serverSettings } from './serverSettings';
import { switchFonts } from './switchFonts';

export const metadata: Metadata = {
  title: { default: 'Signet: tie your PGP key to your Ethereum address', template: '%s · Signet' },
  description: 'Publish a claim that your PGP key and your Ethereum address have one owner.',
  // Next fills in each page's title and description.
  openGraph: { siteName: 'Signet', type: 'website' },
};

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  // Pages render on request, so that one build serves any settings.
  await connection();
  const settings = serverSettings();
  return (
    <html lang="en" className={`${sans.variable} ${mono.variable}`} suppressHydrationWarning>
      <body>
        <InlineScript run={switchFonts} />
        <SettingsProvider settings={settings}>
          <Frame network={settings.network}>{children}</Frame>
        </SettingsProvider>
      </body>
    </html>
  );
}
