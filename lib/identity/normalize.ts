// Importing a library's own entry on demand would bring all of it.
export { ens_normalize as normalize } from '@adraffy/ens-normalize';
