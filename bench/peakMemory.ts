/** Peaks differ by this much from run to run, with when the garbage collector happens to work. */
export const MEMORY_NOISE = 1.1;

/** For `node --import`: the program then ends by printing its peak on standard error. */
export const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("maxRSS",process.resourceUsage().maxRSS))';

export const peakMebibytesIn = (stderr: string) => Number(/maxRSS (\d+)/.exec(stderr)?.[1]) / 1024;
