import { type SandboxChain, startChain } from './chain/startChain';
import { type Ens, installEns } from './ens/installEns';
import { WkdStandIn } from './keyserver/WkdStandIn';
import type { LicenceStandIns } from './licence/LicenceStandIns';
import { postProofRoute } from './proofs/postProof';
import { createProofServices, type ProofServices } from './proofs/ProofServices';
import { makeSamples } from './samples/makeSamples';
import { type Services, startServices } from './services/startServices';

export type SandboxOptions = {
  chainPort?: number;
  servicesPort?: number;
  chainId?: number;
  /** Also makes the sample identities that Scry offers. */
  samples?: boolean;
  /** Also turns licences on, with a test issuer and a test wallet app. */
  licences?: boolean;
};

export type Sandbox = {
  rpcUrl: string;
  servicesUrl: string;
  /** The settings that point the app at this sandbox. */
  env: Record<string, string>;
  chain: SandboxChain;
  services: Services;
  proofs: ProofServices;
  ens: Ens;
  wkd: WkdStandIn;
  licences?: LicenceStandIns;
  stop: () => Promise<void>;
};

/** Starts a local chain and the stand-in services on loopback. Port 0 picks a free port. */
export async function startSandbox({
  chainPort = 0,
  servicesPort = 0,
  chainId,
  samples = false,
  licences: withLicences = false,
}: SandboxOptions = {}): Promise<Sandbox> {
  const proofs = await createProofServices({
    publishKey: (key) => services.keyserver.publish(key),
  });
  const wkd = new WkdStandIn();
  // Its libraries are slow to load, and most tests have no use for them.
  const licences = withLicences
    ? await (await import('./licence/LicenceStandIns')).LicenceStandIns.create()
    : undefined;
  const mounts = {
    ...proofs.hosts,
    ...wkd.hosts,
    ...licences?.hosts,
    proof: (request: Request) => postProofRoute(proofs, request),
  };
  const services: Services = await startServices({ port: servicesPort, mounts });
  let chain: SandboxChain | undefined;
  const stop = async (): Promise<void> => {
    licences?.dispose();
    await Promise.all([chain?.stop(), services.stop()]);
  };
  try {
    chain = await startChain({ port: chainPort, chainId });
    await licences?.deploy(chain.client);
    const sandbox = {
      rpcUrl: chain.rpcUrl,
      servicesUrl: services.url,
      env: {
        SIGNET_NETWORK: chain.network.name,
        SIGNET_RPC_URLS: chain.rpcUrl,
        SIGNET_KEYSERVER_URL: services.url,
        SIGNET_MIRRORS: Object.entries(services.mirrors)
          .map(([host, url]) => `${host}=${url}`)
          .join(','),
        ...licences?.env,
      },
      chain,
      services,
      proofs,
      wkd,
      licences,
      ens: await installEns(chain.client),
      stop,
    };
    if (samples) await makeSamples(sandbox);
    return sandbox;
  } catch (error) {
    await stop();
    throw error;
  }
}
