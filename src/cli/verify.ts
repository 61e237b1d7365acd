/** Runs the command of `--verify`, and shows how it goes. */

import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { UsageError } from '#project';
import { escapeControls, plural } from '#report';

/** Enough to show which test failed. */
const SHOWN_LINES = 20;
const KEPT_BYTES = 100_000;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

interface Outcome {
  passed: boolean;
  /** The end of what the command printed. */
  output: string;
}

/** Throws if the command fails before any fix, since it could then not tell a good fix from a bad one. */
export async function requirePassing(command: string): Promise<void> {
  say('Verifying: a run before any fix...');
  const { passed, output } = await runCommand(command);
  if (passed) return;
  showOutput(output);
  throw new UsageError('--verify: the command fails before any fix, so nothing was changed.');
}

/** For `fixAndVerify`. It shows the output of the first failure. */
export function verifierFor(command: string): (fixCount: number) => Promise<boolean> {
  let runs = 0;
  return async (fixCount) => {
    say(`Verifying: run ${++runs}, with ${plural(fixCount, 'fix')}...`);
    const { passed, output } = await runCommand(command);
    if (!passed && runs === 1) showOutput(output);
    say(passed ? '  passed' : '  failed');
    return passed;
  };
}

/** An interrupt ends the command with all its children, and then throws, so that the caller can clean up. */
function runCommand(command: string): Promise<Outcome> {
  const hasGroups = process.platform !== 'win32';
  const child = spawn(command, {
    shell: true,
    detached: hasGroups,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => {
      output = (output + text).slice(-KEPT_BYTES);
    });
  return new Promise<Outcome>((resolve, reject) => {
    const interrupt = () => {
      try {
        process.kill(hasGroups ? -(child.pid as number) : (child.pid as number), 'SIGKILL');
      } catch {
        // It has just ended by itself.
      }
      reject(new UsageError('interrupted, so no fix was kept.'));
    };
    const finish = (passed: boolean) => {
      for (const signal of SIGNALS) process.off(signal, interrupt);
      // A server that the command has left behind would keep these open, and phplx waiting.
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
      resolve({ passed, output });
    };
    for (const signal of SIGNALS) process.on(signal, interrupt);
    child.on('error', reject);
    child.on('exit', (code) => setTimeout(finish, 20, code === 0));
  });
}

function showOutput(output: string): void {
  const lines = stripVTControlCharacters(output).trimEnd().split(/\r?\n/).slice(-SHOWN_LINES);
  for (const line of lines) if (line !== '') say(`  | ${line}`);
}

function say(line: string): void {
  process.stderr.write(`${escapeControls(line)}\n`);
}
