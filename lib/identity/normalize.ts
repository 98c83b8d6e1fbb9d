// Importing 'viem/ens' itself on demand would bring all of it.
export { normalize } from 'viem/ens';
