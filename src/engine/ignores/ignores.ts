import { type Fix, type Refusal, refuse } from '#editing';
import { Unreadable } from '#project';
import { type Range, toBytes } from '#syntax';
import type { Coverage } from '../coverage.ts';
import type { Finding } from '../finding.ts';
import { describeUnknown, isRuleNamedIn } from '../rule-names.ts';
import { type Directive, directivesIn, MAY_CONTAIN_DIRECTIVE } from './directives.ts';
import { unusedIgnore } from './unused-ignore.ts';

/** The ignore comments of a project during one check, and which of them silenced something. */
export class Ignores {
  private readonly directives = new Map<string, Directive[]>();
  /** The ids of the rules that each directive has silenced. */
  private readonly uses = new Map<Directive, Set<string>>();

  constructor(private readonly coverage: Coverage) {}

  in(path: string): Directive[] {
    const { memo } = this.coverage.workspace;
    const found = this.directives.get(path) ?? memo.get(`ignores ${path}`, () => this.read(path));
    this.directives.set(path, found);
    return found;
  }

  silences({ rule, path, start }: Finding): boolean {
    const covering = this.in(path).filter(({ ranges }) =>
      ranges.some((range) => range.start <= start && start <= range.end),
    );
    return this.markUsed(covering, rule).length > 0;
  }

  /** A fix whose own finding is not ignored can still reach into code that is. */
  refusalFor(ruleId: string, { edits }: Fix): Refusal | undefined {
    for (const edit of edits.filter(({ pieces }) => pieces)) {
      const covering = this.in(edit.path).filter(
        ({ tool, ranges }) => tool === 'phplx' && ranges.some((range) => overlaps(range, edit)),
      );
      const [directive] = this.markUsed(covering, ruleId);
      if (!directive) continue;
      const place = { path: edit.path, offset: directive.start };
      return { ...refuse('it would also change code that is ignored'), place };
    }
    return undefined;
  }

  /** Call it last. It gives nothing unless the user has asked for these. */
  unused(): Finding[] {
    const { selection, scope, targets, workspace } = this.coverage;
    const { knownNames } = selection;
    if (!knownNames) return [];
    const others = workspace.project.files.filter(
      (path) => OTHER_SOURCES.test(path) && scope.includes(path),
    );
    return [...new Set([...targets, ...others])].flatMap((path) =>
      this.in(path).flatMap((directive) => {
        const { tool, start, end } = directive;
        const messages = tool === 'phplx' ? this.problemsWith(directive, path, knownNames) : [];
        return messages.map((message) => {
          return {
            rule: unusedIgnore.id,
            path,
            start,
            end,
            message: toBytes(message),
            outcome: null,
          };
        });
      }),
    );
  }

  /** A name is unused only if this run has looked for all that the name stands for. */
  private problemsWith(directive: Directive, path: string, knownNames: string[]): string[] {
    const { selection } = this.coverage;
    const silenced = [...(this.uses.get(directive) ?? [])];
    if (directive.names.length === 0) {
      return silenced.length > 0 || selection.isNarrowed ? [] : ['This ignore silences nothing.'];
    }
    return directive.names.flatMap((name) => {
      if (!knownNames.includes(name)) {
        return `This ignore has no effect: ${describeUnknown(name, knownNames)}`;
      }
      const isNamed = (id: string) => isRuleNamedIn(id, [name]);
      const ruleRan = knownNames.some((id) => isNamed(id) && this.coverage.hasChecked(id, path));
      const wasChecked = ruleRan && (name.includes('/') || !selection.isNarrowed);
      return wasChecked && !silenced.some(isNamed)
        ? `There is nothing of ${name} to ignore here.`
        : [];
    });
  }

  private markUsed(directives: Directive[], ruleId: string): Directive[] {
    if (directives.length === 0) return directives;
    const active = this.coverage.selection.rules.find(({ rule }) => rule.id === ruleId);
    const used = directives.filter((each) => covers(each, ruleId, active?.rule.knownAs ?? []));
    for (const each of used) this.uses.set(each, (this.uses.get(each) ?? new Set()).add(ruleId));
    return used;
  }

  private read(path: string): Directive[] {
    const { sources } = this.coverage.workspace;
    const text = sources.text(path);
    if (!text || !MAY_CONTAIN_DIRECTIVE.test(text.text)) return [];
    const file = sources.isPhp(path) ? sources.open(path) : text;
    return file instanceof Unreadable ? [] : directivesIn(file);
  }
}

/** Searched for unused ignores beside the PHP files. */
const OTHER_SOURCES = /\.(?:ya?ml|twig|neon|xml)$/;

function covers({ tool, names }: Directive, ruleId: string, knownAs: readonly string[]): boolean {
  if (tool === 'phplx') return names.length === 0 || isRuleNamedIn(ruleId, names);
  // Psalm's issue types are class names; PHPStan's identifiers start in lower case.
  const aliases = knownAs.filter((alias) => /^[A-Z]/.test(alias) === (tool === 'psalm'));
  return aliases.some((alias) => names.length === 0 || names.includes(alias));
}

function overlaps(first: Range, second: Range): boolean {
  return first.start < second.end && second.start < first.end;
}
