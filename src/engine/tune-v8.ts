import { setFlagsFromString } from 'node:v8';

/**
 * A cold run is over in seconds, which is too soon for V8's inlining to pay for its compiling, or for
 * its young heap to grow in small steps. V8 would also put all nodes straight into the old heap once a
 * few trees have lived long, which makes a rewrite of Laravel a third slower. Other versions of Node may lack these flags, and would say so.
 */
export function tuneV8(): void {
  if (!process.versions.node.startsWith('20.')) return;
  setFlagsFromString(
    '--no-turbo-inlining --no-allocation-site-pretenuring --semi-space-growth-factor=16',
  );
  // V8 takes back its compiled code only under the flags that it was saved with.
  process.prependOnceListener('exit', () => {
    setFlagsFromString(
      '--turbo-inlining --allocation-site-pretenuring --semi-space-growth-factor=2',
    );
  });
}
