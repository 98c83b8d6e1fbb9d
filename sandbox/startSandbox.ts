import { type SandboxChain, startChain } from './chain/startChain';
import { type Services, startServices } from './services/startServices';

export type SandboxOptions = { chainPort?: number; servicesPort?: number; chainId?: number };

export type Sandbox = {
  rpcUrl: string;
  servicesUrl: string;
  /** The settings that point the app at this sandbox. */
  env: Record<string, string>;
  chain: SandboxChain;
  services: Services;
  stop: () => Promise<void>;
};

/** Starts a local chain and the stand-in services on loopback. Port 0 picks a free port. */
export async function startSandbox({
  chainPort = 0,
  servicesPort = 0,
  chainId,
}: SandboxOptions = {}): Promise<Sandbox> {
  const services = await startServices({ port: servicesPort, mounts: {} });
  const chain = await startChain({ port: chainPort, chainId }).catch(async (error: unknown) => {
    await services.stop();
    throw error;
  });
  return {
    rpcUrl: chain.rpcUrl,
    servicesUrl: services.url,
    env: {
      SIGNET_NETWORK: chain.network.name,
      SIGNET_RPC_URLS: chain.rpcUrl,
      SIGNET_KEYSERVER_URL: services.url,
      SIGNET_MIRRORS: Object.entries(services.mirrors)
        .map(([host, url]) => `${host}=${url}`)
        .join(','),
    },
    chain,
    services,
    stop: async () => {
      await Promise.all([chain.stop(), services.stop()]);
    },
  };
}
