/** Rules that report wherever a test wants a finding, so that no real rule's details matter. */
import * as v from 'valibot';
import { defineRule } from '../../src/analysis/rule.ts';
import { editOf, safe } from '../../src/editing/fix.ts';
import { defineTransform } from '../../src/editing/transform.ts';
import { check, type SessionOptions } from '../../src/engine/run.ts';
import type { Pack } from '../../src/pack/pack.ts';
import { DiskStore } from '../../src/project/file-store.ts';
import { Project } from '../../src/project/project.ts';
import type { Range } from '../../src/syntax/nodes.ts';
import type { SourceText } from '../../src/syntax/source-text.ts';
import { projectWith } from '../cli/run-phplx.ts';
import { openSession } from '../sessions.ts';

const options = { word: v.optional(v.string(), 'bad'), suffix: v.optional(v.string(), '') };

function matchesIn({ text }: SourceText, word: string): Range[] {
  return [...text.matchAll(new RegExp(`(?<!/)\\b${word}\\d*\\b`, 'g'))].map((match) => ({
    start: match.index,
    end: match.index + match[0].length,
  }));
}

/** Reports `bad1`, `bad2` and so on, in PHP. The message is that word. */
const word = defineRule<Range, typeof options>({
  id: 'probe/word',
  summary: 'A bad word.',
  explanation: '',
  knownAs: ['probe.word', 'ProbeWord'],
  options,
  check: ({ file, options, report }) => ({
    program() {
      for (const at of matchesIn(file, options.word))
        report(at, file.textOf(at) + options.suffix, at);
    },
  }),
});

/** The same for `ugly`, in any file. Its one fix changes them all, in every file. */
const everywhere = defineRule<[SourceText, Range][], typeof options>({
  id: 'probe/everywhere',
  summary: 'An ugly word.',
  explanation: '',
  options,
  checkProject({ project, sources, options, report }) {
    const all = project.files.flatMap((path) => {
      const file = sources.text(path) as SourceText;
      return matchesIn(file, 'ugly').map((at): [SourceText, Range] => [file, at]);
    });
    for (const [file, at] of all) report(file, at, file.textOf(at) + options.suffix, all);
  },
});

const PROBE: Pack = {
  name: 'probe',
  summary: '',
  onByDefault: true,
  load: async () => ({
    rules: [
      defineTransform(word, {
        explanation: '',
        fix: (at, { file }) => safe(editOf(file, at, 'good')),
      }),
      defineTransform(everywhere, {
        explanation: '',
        fix: (all) => safe(all.map(([file, at]) => editOf(file, at, 'fair'))),
      }),
    ],
  }),
};

type Files = Parameters<typeof projectWith>[0];

export function probe(files: Files, options: SessionOptions = {}) {
  const { root } = projectWith(files);
  return openSession(new Project(root, new DiskStore(root)), { ...options, packs: [PROBE] });
}

export async function messagesFor(files: Files, options: SessionOptions = {}): Promise<string[]> {
  const { findings, skipped } = check(await probe(files, options));
  return [...skipped.map(({ reason }) => reason), ...findings.map(({ message }) => message)];
}
