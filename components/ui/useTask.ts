import {
  QueryClient,
  useQuery,
  type UseQueryOptions,
  type UseQueryResult,
} from '@tanstack/react-query';

/** Shared without a provider, so that the first screen need not load the library. */
export const tasks = new QueryClient({
  // "always": the sandbox and the worker answer even when the browser thinks it is offline.
  defaultOptions: {
    queries: {
      retry: false,
      networkMode: 'always',
      refetchOnWindowFocus: false,
      structuralSharing: false,
    },
  },
});
// A provider would do this. Without it, no task learns that the person has come back to the page.
tasks.mount();

/** Runs async work for a component. A result is only ever shown for the key that it was made for. */
export function useTask<Result>(options: UseQueryOptions<Result>): UseQueryResult<Result> {
  return useQuery(options, tasks);
}
