import type { KeyObject } from 'node:crypto';
import type { LocalAccount } from 'viem';
import type { Settings } from '@/lib/settings/settings';
import type { Deployment } from '@/lib/token/voucher';
import type { Protocol } from '../exchange';
import type { Certificate } from './certificates';

/** An issuing authority's certificate, with the operator's label for it, such as US-CA. */
export type Root = { jurisdiction: string; certificate: Certificate };

/** What signs requests, so that a wallet app can tell who asks. `chain` starts with its own certificate. */
export type Reader = { key: KeyObject; chain: Uint8Array[]; googleMetadata?: string };

/** All that the server needs to check licences. It holds secrets, and must never reach a page. */
export type Attester = Deployment &
  Pick<Settings, 'mirrors'> & {
    /** The site's own. Only the sandbox, whose port varies, has none, and takes any on loopback. */
    origin?: string;
    secret: Uint8Array;
    voucherKey: LocalAccount;
    readers: Partial<Record<Protocol, Reader>>;
    roots: Root[];
    statusHosts: readonly string[];
  };
