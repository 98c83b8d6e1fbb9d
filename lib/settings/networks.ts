export type NetworkName = 'mainnet' | 'sepolia' | 'sandbox';

export type Network = {
  name: NetworkName;
  chainId: number;
  label: string;
  explorerUrl?: string;
  /** Keyless nodes that answer browsers, in the order they are tried. */
  publicRpcUrls: readonly string[];
};

export const NETWORKS: Record<NetworkName, Network> = {
  mainnet: {
    name: 'mainnet',
    chainId: 1,
    label: 'Ethereum mainnet',
    explorerUrl: 'https://etherscan.io',
    publicRpcUrls: [
      'https://ethereum-rpc.publicnode.com',
      'https://ethereum.reth.rs/rpc',
      'https://eth.drpc.org',
    ],
  },
  sepolia: {
    name: 'sepolia',
    chainId: 11_155_111,
    label: 'Sepolia',
    explorerUrl: 'https://sepolia.etherscan.io',
    publicRpcUrls: [
      'https://ethereum-sepolia-rpc.publicnode.com',
      'https://11155111.rpc.thirdweb.com',
      'https://sepolia.gateway.tenderly.co',
    ],
  },
  sandbox: {
    name: 'sandbox',
    chainId: 31_337,
    label: 'Signet sandbox',
    publicRpcUrls: ['http://127.0.0.1:3001'],
  },
};
