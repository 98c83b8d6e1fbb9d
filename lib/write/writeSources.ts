import type { Sources } from '@/lib/identity/sources';
import type { ChainClient } from '@/lib/registry/createChainClient';

/** What a lookup asks, with a client that can also simulate and follow transactions. */
export type WriteSources = Sources & { client: ChainClient };
