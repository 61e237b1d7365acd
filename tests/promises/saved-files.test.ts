/** However a file was saved, the result is the clean file's, or a message names the cause. */
import { describe, expect, test } from 'vitest';
import { ALL_FIXES, fix } from '../../src/engine/index.ts';
import { UsageError } from '../../src/project/usage-error.ts';
import { toBytes } from '../../src/syntax/bytes.ts';
import { CHILD, PARENT, RULE } from '../cli/sample.ts';
import { projectIn, sandboxOf } from '../project/sandboxes.ts';
import { openSession } from '../sessions.ts';

const json = (value: object) => `${JSON.stringify(value, null, 2)}\n`;

/** Each of the files that are varied decides one part of the result. */
const PROJECT: Record<string, string> = {
  'composer.json': json({ description: 'Café', require: { php: '^8.3' } }),
  'phplx.json': json({ exclude: ['Généré.php'] }),
  'phplx-baseline.json': json({
    version: 1,
    findings: [
      {
        file: 'Héritée.php',
        rule: RULE,
        message: 'Old::send() overrides Mailer::send() without #[Override].',
        count: 1,
      },
    ],
  }),
  'Mailer.php': PARENT,
  'Queued.php': CHILD.replace('class', '/** Café */\nclass'),
  'Généré.php': CHILD.replace('Queued', 'Made'),
  'Héritée.php': CHILD.replace('Queued', 'Old'),
  'shop.info.yml': 'type: module\n',
  'shop.services.yml': '# Café\nservices:\n  clock:\n    class: Clock\n  till:\n    class: Till\n',
  'Till.php': "<?php class Clock {} class Till { function open() { Drupal::service('clock'); } }",
  'hero/block.json': json({
    name: 'acme/hero',
    title: 'Café',
    blockstudio: { attributes: [{ id: 'title', type: 'text' }] },
  }),
  'hero/index.php': "<?= $a['titel'] ?>",
};

const CLEAN = 'fixed Queued.php Till.php hero/index.php shop.services.yml';

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

const FORMS = {
  'UTF-8': toBytes,
  CRLF: (text: string) => toBytes(text.replaceAll('\n', '\r\n')),
  CR: (text: string) => toBytes(text.replaceAll('\n', '\r')),
  tabs: (text: string) => toBytes(text.replaceAll('  ', '\t')),
  'no last newline': (text: string) => toBytes(text.trimEnd()),
  'a byte-order mark': (text: string) => toBytes(`\ufeff${text}`),
  'Latin-1': (text: string) => text,
  'UTF-16': (text: string) => utf16(text).toString('latin1'),
  'UTF-16, big end first': (text: string) => utf16(text).swap16().toString('latin1'),
};

type Form = keyof typeof FORMS;

const NO_UTF16 = { 'UTF-16': 'UTF-16', 'UTF-16, big end first': 'UTF-16' };

/** The words of the message, for the forms that cannot be read. */
const CAUSES: Record<string, Partial<Record<Form, string>>> = {
  'Queued.php': NO_UTF16,
  'composer.json': {},
  'phplx.json': { 'Latin-1': 'not UTF-8' },
  'phplx-baseline.json': { 'Latin-1': 'not UTF-8' },
  'shop.services.yml': { ...NO_UTF16, tabs: 'not valid YAML on line 3' },
  'hero/block.json': {
    ...NO_UTF16,
    'Latin-1': 'not UTF-8',
    'a byte-order mark': 'byte-order mark',
  },
};

async function outcomeWith(path: string, bytes: string): Promise<string> {
  const files = Object.entries(PROJECT).map(([name, text]) => [name, toBytes(text)]);
  const sandbox = sandboxOf({ ...Object.fromEntries(files), [path]: bytes });
  try {
    const session = await openSession(projectIn(sandbox));
    const { changes, findings, skipped } = await fix(session, { accepts: ALL_FIXES });
    return [
      `fixed ${changes
        .map(({ file }) => file)
        .sort()
        .join(' ')}`,
      ...findings.map(({ file, message, refusal }) => `${file}: ${message} ${refusal}`),
      ...skipped.map((each) => `${each.path}: ${each.reason}`),
    ].join('\n');
  } catch (error) {
    if (error instanceof UsageError) return error.message;
    throw error;
  }
}

describe.each(Object.entries(CAUSES))('%s', (path, causes) => {
  test.each(Object.keys(FORMS) as Form[])('with %s', async (form) => {
    const outcome = await outcomeWith(path, FORMS[form](PROJECT[path] as string));
    if (causes[form]) expect(outcome).toMatch(new RegExp(`${path}.*${causes[form]}`));
    else expect(outcome).toBe(CLEAN);
  });
});
