import { withLicences } from '@/components/ui/withLicences';

/** The way to the licence token, for a list of `Actions`. */
export const TokenAction = withLicences(async () => (await import('./TokenLink')).TokenLink);
